# Written by `make fit`. hydrate_core/assessment/joint/parameters.py says what each number is, and its unit.
- fitted: {rt_level: 1.449, vp_level: 0.6123, sonic_ratio: 0.2206, by_host: 1.157, by_layer: 1.149, by_bed: 0.5137,
    rt_by_depth: 0.1752, vp_by_depth: 0.1024, by_depth_alone: 0.2471, rt_by_gamma: 0.2501, vp_by_gamma: -0.02325,
    hole_sd: 0.2697, hole_trend_sd: 0.0873, host_slope_sd: 0.6956, bed_slope_sd: 1.086, bed_slope_m: 175.9, drift_sd: 0.001293,
    drift_by_density: 0.5004, drift_by_gamma: 0.2457, bed_m: 3.463, bed_by_density: 0.1078, echo: 1.033, facies_share: 0.2502,
    correlation: 0.4634, rt_noise: 0.5406, vp_noise: 0.7557, own_scatter: 0.02489, shared_scatter: 0.02156, local_gain: 0.6341,
    local_m: 23.75, hole_gain: 1.957, most_scatter: 1.005, most_by_tightness: 0.6896, most_by_bad_hole: 0.8745,
    most_without_density: 1.418, most_by_clean_rock: 0.6306, boundary_m: 4.919, boundary_size: 3.592, odd_bed_m: 2145.0,
    odd_bed_sd: 0.3434, odd_by_bad_hole: 3.274, facies_change_m: 157.9, facies_change_sd: 0.04596, other_rock_m: 2363.0,
    other_rock_sd: 0.7262, other_by_clean_rock: 0.7872, steps_by_density: 1.2, steps_by_gamma: 1.189, events_without_density: 1.934,
    bad_sonic_m: 154.1, bad_sonic_sd: 0.08629}
  calibration: {intercept: -0.9241, slope: 2.868, without_density: -0.1414, clean_without_density: 0.1188}
- fitted: {rt_level: 1.506, vp_level: 0.6285, sonic_ratio: 0.2502, by_host: 1.27, by_layer: 1.097, by_bed: 0.4886,
    rt_by_depth: 0.1992, vp_by_depth: 0.09844, by_depth_alone: 0.2247, rt_by_gamma: 0.1959, vp_by_gamma: -0.08941,
    hole_sd: 0.338, hole_trend_sd: 0.09743, host_slope_sd: 0.6784, bed_slope_sd: 0.97, bed_slope_m: 156.8, drift_sd: 0.002135,
    drift_by_density: 0.4163, drift_by_gamma: 0.2842, bed_m: 3.598, bed_by_density: 0.08563, echo: 1.053, facies_share: 0.2648,
    correlation: 0.4197, rt_noise: 0.6042, vp_noise: 0.7544, own_scatter: 0.03157, shared_scatter: 0.02685, local_gain: 0.6525,
    local_m: 24.03, hole_gain: 2.297, most_scatter: 0.711, most_by_tightness: 0.9179, most_by_bad_hole: 0.8525,
    most_without_density: 1.549, most_by_clean_rock: 0.5937, boundary_m: 4.951, boundary_size: 3.457, odd_bed_m: 1224.0,
    odd_bed_sd: 0.2512, odd_by_bad_hole: 2.518, facies_change_m: 204.6, facies_change_sd: 0.0576, other_rock_m: 1876.0,
    other_rock_sd: 0.5836, other_by_clean_rock: 1.124, steps_by_density: 1.179, steps_by_gamma: 1.473, events_without_density: 1.744,
    bad_sonic_m: 107.4, bad_sonic_sd: 0.07455}
  calibration: {intercept: -0.7048, slope: 2.515, without_density: -0.08385, clean_without_density: -0.8537}
- fitted: {rt_level: 1.488, vp_level: 0.6087, sonic_ratio: 0.2312, by_host: 1.485, by_layer: 1.148, by_bed: 0.5387,
    rt_by_depth: 0.1728, vp_by_depth: 0.1036, by_depth_alone: 0.2533, rt_by_gamma: 0.1469, vp_by_gamma: -0.05355,
    hole_sd: 0.2742, hole_trend_sd: 0.1017, host_slope_sd: 0.7772, bed_slope_sd: 1.072, bed_slope_m: 148.0, drift_sd: 0.003926,
    drift_by_density: 0.4604, drift_by_gamma: 0.2755, bed_m: 2.85, bed_by_density: 0.1168, echo: 1.204, facies_share: 0.3288,
    correlation: 0.5694, rt_noise: 0.6358, vp_noise: 0.7621, own_scatter: 0.03795, shared_scatter: 0.02987, local_gain: 0.6498,
    local_m: 29.33, hole_gain: 2.034, most_scatter: 0.4361, most_by_tightness: 0.8805, most_by_bad_hole: 1.142,
    most_without_density: 1.857, most_by_clean_rock: 0.6223, boundary_m: 5.358, boundary_size: 3.485, odd_bed_m: 1634.0,
    odd_bed_sd: 0.2984, odd_by_bad_hole: 2.45, facies_change_m: 427.6, facies_change_sd: 0.05999, other_rock_m: 2928.0,
    other_rock_sd: 0.6412, other_by_clean_rock: 0.9165, steps_by_density: 1.389, steps_by_gamma: 1.747, events_without_density: 2.077,
    bad_sonic_m: 584.1, bad_sonic_sd: 0.2159}
  calibration: {intercept: -0.8787, slope: 2.509, without_density: -0.1422, clean_without_density: -0.22}
- fitted: {rt_level: 1.424, vp_level: 0.6099, sonic_ratio: 0.2227, by_host: 1.273, by_layer: 0.9446, by_bed: 0.4613,
    rt_by_depth: 0.07224, vp_by_depth: 0.08653, by_depth_alone: 0.2058, rt_by_gamma: 0.2949, vp_by_gamma: -0.02478,
    hole_sd: 0.2946, hole_trend_sd: 0.09731, host_slope_sd: 0.7298, bed_slope_sd: 0.8887, bed_slope_m: 128.6, drift_sd: 0.002937,
    drift_by_density: 0.4353, drift_by_gamma: 0.1819, bed_m: 3.245, bed_by_density: 0.105, echo: 1.083, facies_share: 0.294,
    correlation: 0.5196, rt_noise: 0.685, vp_noise: 0.7471, own_scatter: 0.03352, shared_scatter: 0.02798, local_gain: 0.5926,
    local_m: 23.29, hole_gain: 2.303, most_scatter: 0.7025, most_by_tightness: 0.4063, most_by_bad_hole: 1.146,
    most_without_density: 1.455, most_by_clean_rock: 0.6599, boundary_m: 5.758, boundary_size: 3.539, odd_bed_m: 1541.0,
    odd_bed_sd: 0.3318, odd_by_bad_hole: 2.365, facies_change_m: 266.3, facies_change_sd: 0.05984, other_rock_m: 2267.0,
    other_rock_sd: 0.7433, other_by_clean_rock: 0.8284, steps_by_density: 1.29, steps_by_gamma: 1.569, events_without_density: 1.692,
    bad_sonic_m: 144.2, bad_sonic_sd: 0.07725}
  calibration: {intercept: -1.01, slope: 2.533, without_density: 0.04215, clean_without_density: 0.1067}
