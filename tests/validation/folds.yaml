# Written by `make fit`. docs/reference/joint-numbers.md says what each number is, and its unit.
- fitted: {rt_level: 1.45, vp_level: 0.6257, sonic_ratio: 0.2271, by_host: 1.224, by_layer: 1.108, by_bed: 0.4864,
    rt_by_depth: 0.1725, vp_by_depth: 0.1008, by_depth_alone: 0.2338, rt_by_gamma: 0.2496, vp_by_gamma: -0.02674,
    hole_sd: 0.3336, hole_trend_sd: 0.0879, host_slope_sd: 0.7196, bed_slope_sd: 1.074, bed_slope_m: 166.6, drift_sd: 0.002763,
    drift_by_density: 0.3637, drift_by_gamma: 0.2312, bed_m: 3.703, bed_by_density: 0.113, echo: 1.025, facies_share: 0.2722,
    correlation: 0.4296, rt_noise: 0.5722, vp_noise: 0.7631, own_scatter: 0.02876, shared_scatter: 0.02431, local_gain: 0.6253,
    local_m: 25.01, hole_gain: 1.889, most_scatter: 0.821, most_by_tightness: 0.7928, most_by_bad_hole: 0.9602,
    most_without_density: 1.553, most_by_clean_rock: 0.4837, boundary_m: 4.987, boundary_size: 3.512, odd_bed_m: 3877.0,
    odd_bed_sd: 0.3525, odd_by_bad_hole: 3.397, facies_change_m: 346.7, facies_change_sd: 0.05195, other_rock_m: 28650.0,
    other_rock_sd: 0.2795, other_by_clean_rock: 1.069, other_by_tightness: 0.8872, other_without_density: 0.7883,
    steps_by_density: 1.542, steps_by_gamma: 3.469, events_without_density: 2.758, bad_sonic_m: 247.1, bad_sonic_sd: 0.1245}
  calibration: {intercept: -0.66, slope: 2.577, without_density: -0.671, clean_without_density: -0.409}
- fitted: {rt_level: 1.558, vp_level: 0.642, sonic_ratio: 0.2516, by_host: 1.288, by_layer: 1.099, by_bed: 0.4893,
    rt_by_depth: 0.2099, vp_by_depth: 0.1025, by_depth_alone: 0.2101, rt_by_gamma: 0.1941, vp_by_gamma: -0.08346,
    hole_sd: 0.3694, hole_trend_sd: 0.09987, host_slope_sd: 0.6947, bed_slope_sd: 0.9891, bed_slope_m: 151.8, drift_sd: 0.002792,
    drift_by_density: 0.3307, drift_by_gamma: 0.2832, bed_m: 3.9, bed_by_density: 0.09074, echo: 1.048, facies_share: 0.2851,
    correlation: 0.4493, rt_noise: 0.6086, vp_noise: 0.7583, own_scatter: 0.03444, shared_scatter: 0.03018, local_gain: 0.6372,
    local_m: 25.39, hole_gain: 2.233, most_scatter: 0.5971, most_by_tightness: 0.9717, most_by_bad_hole: 0.8905,
    most_without_density: 1.671, most_by_clean_rock: 0.5507, boundary_m: 4.778, boundary_size: 3.392, odd_bed_m: 2350.0,
    odd_bed_sd: 0.3544, odd_by_bad_hole: 2.638, facies_change_m: 259.8, facies_change_sd: 0.05941, other_rock_m: 7362.0,
    other_rock_sd: 0.1653, other_by_clean_rock: 1.541, other_by_tightness: 0.9949, other_without_density: 0.9976,
    steps_by_density: 1.117, steps_by_gamma: 2.868, events_without_density: 2.314, bad_sonic_m: 155.2, bad_sonic_sd: 0.127}
  calibration: {intercept: -0.4346, slope: 2.357, without_density: -0.5523, clean_without_density: -1.446}
- fitted: {rt_level: 1.556, vp_level: 0.618, sonic_ratio: 0.2354, by_host: 1.552, by_layer: 1.153, by_bed: 0.5394,
    rt_by_depth: 0.1764, vp_by_depth: 0.102, by_depth_alone: 0.2228, rt_by_gamma: 0.1547, vp_by_gamma: -0.07062,
    hole_sd: 0.2861, hole_trend_sd: 0.1029, host_slope_sd: 0.8431, bed_slope_sd: 1.088, bed_slope_m: 140.3, drift_sd: 0.004106,
    drift_by_density: 0.4628, drift_by_gamma: 0.2592, bed_m: 3.163, bed_by_density: 0.1241, echo: 1.164, facies_share: 0.352,
    correlation: 0.5872, rt_noise: 0.6466, vp_noise: 0.7577, own_scatter: 0.04296, shared_scatter: 0.03298, local_gain: 0.6269,
    local_m: 31.05, hole_gain: 2.065, most_scatter: 0.3604, most_by_tightness: 0.9812, most_by_bad_hole: 1.267,
    most_without_density: 2.054, most_by_clean_rock: 0.5026, boundary_m: 5.283, boundary_size: 3.425, odd_bed_m: 2425.0,
    odd_bed_sd: 0.2832, odd_by_bad_hole: 2.659, facies_change_m: 746.8, facies_change_sd: 0.06183, other_rock_m: 14860.0,
    other_rock_sd: 0.3473, other_by_clean_rock: 1.266, other_by_tightness: 0.4662, other_without_density: 0.4297,
    steps_by_density: 1.491, steps_by_gamma: 3.348, events_without_density: 2.693, bad_sonic_m: 498.9, bad_sonic_sd: 0.1575}
  calibration: {intercept: -0.6545, slope: 2.313, without_density: -0.4702, clean_without_density: -0.7364}
- fitted: {rt_level: 1.46, vp_level: 0.6322, sonic_ratio: 0.2281, by_host: 1.366, by_layer: 0.9529, by_bed: 0.4632,
    rt_by_depth: 0.08323, vp_by_depth: 0.08755, by_depth_alone: 0.1778, rt_by_gamma: 0.3119, vp_by_gamma: -0.03162,
    hole_sd: 0.3695, hole_trend_sd: 0.0943, host_slope_sd: 0.7365, bed_slope_sd: 0.8989, bed_slope_m: 124.5, drift_sd: 0.003271,
    drift_by_density: 0.4065, drift_by_gamma: 0.1712, bed_m: 3.742, bed_by_density: 0.1045, echo: 0.998, facies_share: 0.2864,
    correlation: 0.5136, rt_noise: 0.684, vp_noise: 0.745, own_scatter: 0.03407, shared_scatter: 0.02923, local_gain: 0.5843,
    local_m: 24.79, hole_gain: 2.201, most_scatter: 0.674, most_by_tightness: 0.5173, most_by_bad_hole: 1.099, most_without_density: 1.564,
    most_by_clean_rock: 0.5349, boundary_m: 5.399, boundary_size: 3.462, odd_bed_m: 2496.0, odd_bed_sd: 0.3893,
    odd_by_bad_hole: 2.696, facies_change_m: 680.2, facies_change_sd: 0.06751, other_rock_m: 31770.0, other_rock_sd: 0.3232,
    other_by_clean_rock: 0.9569, other_by_tightness: 0.5622, other_without_density: 0.7943, steps_by_density: 1.544,
    steps_by_gamma: 4.007, events_without_density: 2.297, bad_sonic_m: 226.4, bad_sonic_sd: 0.133}
  calibration: {intercept: -0.789, slope: 2.411, without_density: -0.5323, clean_without_density: -0.2096}
