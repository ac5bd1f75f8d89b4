# The habits of the joint estimate, and the model by which each predicts each log.
#   most_sh    the highest saturation that the habit can have
#   displaces  it pushes the sediment aside, and so makes its own pore space
# A log that a habit has no model for reads as it does with no hydrate.
pore:
  most_sh: 0.98
  # Of the rise of velocity by the models below, unless a user gives others. A choice: hydrate that only fills
  # pores gives about half of what load-bearing hydrate does, and natural hydrate lies between.
  sonic_share: 0.75
  displaces: false
  models:
    rt: {method: archie}
    vp: {method: load_bearing}
    vs: {method: load_bearing}
    phi_nmr: {method: nmr_density}
fracture:
  most_sh: 0.5
  displaces: true
  models:
    # The dip is not known, and the current goes round fractures that do not lie across its path. So the exponent is
    # a choice: with it, Archie's usual n = 2 reads veins in mud 5 to 10 times too high.
    rt: {method: archie, n: {lognormal: [22, 0.5]}}
    vp: {method: fracture_velocity}
    vs: {method: fracture_velocity}
    phi_nmr: {method: nmr_density}
  with_r_hydrate: {method: layered_resistivity, r_hydrate: {uniform: [20, 380]}} # if a user gives its parameters
massive:
  most_sh: 1.0
  displaces: true
  models:
    rt: {method: layered_resistivity} # its saturation is from density
    vp: {method: layered_velocity}
    vs: {method: layered_velocity}
    phi_nmr: {method: nmr_density}
gas: # the saturation is that of gas, which takes the place of hydrate in each model
  most_sh: 0.7
  displaces: false
  models:
    rt: {method: archie}
    vp: {method: pore_filling}
    phi_nmr: {method: nmr_density}
