# The English wording of the report. {0} stands for a value, and $...$ for a formula.

front:
  title: Structural calculation
  contents: Contents
  drawings: List of drawings
  opening: Summary and basic data
  signature_sheet: Signature sheet
  works: The works
  name_of_works: Name
  address: Address of the site
  site: Property
  document: Document
  document_name: Structural design, calculation
  client: Client
  designer: Structural designer
  office: Design office
  name: Name
  postal_address: Address
  licence: Licence number
  contact: Contact
  number: Job number
  date: Date
  dated: "Date:"
  declaration: Designer's declaration
  declaration_law: Under section 22/A (1) of Government Decree 191/2009 (IX. 15.) on construction works, I declare that the structural solution that I designed meets the requirements of sections 181 (2) and 184 of Act C of 2023 on Hungarian architecture.
  declaration_standards: The calculation follows the standards, loads and parameters listed in the basic data. I hold the licence that this design requires.
  revisions: Revisions

cover:
  pass: The members meet every check that was made.
  fail: "Not adequate: at least one check fails."
  incomplete: "The calculation is incomplete: at least one required check was not made."
  info: The calculation holds no checks.
  extract: "An extract from the whole calculation. It holds only these members: {0}."
  abridged: "Abridged: the workings are left out."
  since: A bar in the margin marks what is new or changed since {0}. Deleted parts are not marked.

drawing:
  number: Number
  title: Title
  scale: Scale

month:
  date: "{2} {1} {0}"
  m1: January
  m2: February
  m3: March
  m4: April
  m5: May
  m6: June
  m7: July
  m8: August
  m9: September
  m10: October
  m11: November
  m12: December

unit:
  day: days

function:
  tan: tan
  cot: cot
  asin: arcsin
  acos: arccos
  atan: arctan
  log10: log
  round: round
  if: if

subscript:
  req: req
  prov: prov
  kar: char
  var: var
  left: left
  right: right
  class: class
  perp: ⊥
  par: ∥
  web: web
  snow: snow
  wind: wind
  slab: slab
  main: main
  secondary: secondary
  concrete: concrete
  steel: steel
  column: column
  link: link
  gap: gap
  aggregate: aggregate
  transfer: transfer
  low: low
  total: total
  variable: variable
  air: air
  bed: bed

clause:
  table: Table {0}
  table_short: Tab. {0}
  annex: Annex {0}
  annex_short: Annex {0}

source:
  analysis: analysis
  solver: iteration
  catalog: catalogue
  geometry: geometry
  default: default
  recalled: as above
  annex: national parameter

verdict:
  pass: Adequate
  fail: Not adequate
  incomplete: Incomplete
  info: For information
  not_checked: Not checked
  elsewhere: Checked elsewhere
  missing: Without this check the member is incomplete.
  taken_over: "The designer checks it elsewhere: {0}"

summary:
  pass: Every member that was checked is adequate.
  fail: "Not adequate: {0}."
  incomplete: "A required check is missing for: {0}."
  info: The calculation holds no checks.
  elsewhere: "The designer makes some checks outside this calculation for: {0}."

heading:
  summary: Summary of results
  description: Technical description
  basis: Basic data
  warnings: Warnings
  standards: Applied standards
  materials: Materials
  variables: Project data
  load_cases: Load cases
  combinations: Load combinations
  load_path: Load path
  parameters: National parameters
  scope: Scope
  model: Structural model
  section: Cross-section and materials
  loads: Loads
  forces: Internal forces
  strength: Resistance
  stability: Stability
  serviceability: Serviceability
  detailing: Detailing
  after: Further calculations
  not_checked: What was not checked
  design: Result of the design
  reinforcement: Reinforcement and bar schedule
  stress_states: Stress states
  strength_and_stability: Resistance and stability
  length_chart: The longest stable column
  geometry_and_materials: Geometry and materials
  comparison: The codes side by side
  for_comparison: "For comparison: {0}"
  parts: Parts list
  joint: The joint
  splice_flanges: Splice of the flanges
  splice_web: Splice of the web
  whole_section: The whole section
  validity: Range of validity
  prestress: Prestress
  losses: Losses of prestress
  secondary: Secondary moments
  early_stages: Transfer, lifting and transport
  magnel: Magnel diagram
  welds: Welds

basis:
  annex_HU: The calculation uses the values below. They follow Hungarian practice, or the standard's recommendation where no Hungarian value was at hand. The designer confirms that they agree with the national annexes in force.
  annex_EN: The calculation uses the recommended values of the Eurocodes below, without a national annex.
  overridden: own value
  scope: The calculation covers only the listed members and the checks shown for them. Fire, earthquake, fatigue, vibration, construction stages, foundations and the overall bracing of the building lie outside it, unless a chapter treats them.

appendix:
  title: "Appendix: notes for the checker"
  digits: The calculation runs unrounded, and results are shown to four significant digits. The substituted numbers give the printed result within 0.5 %. A verdict always rests on the comparison itself, not on the rounded utilisation.
  signs: Loads are positive downwards, axial forces in tension, and moments in sagging. Moment diagrams lie on the tension side. Dimensions without a unit are in millimetres.
  program: The calculation was made by version {0} of the program statika. The designer answers for the input and for judging the results.
  fingerprint: The fingerprint of the source files, which stands at the foot of every page, is {0}.

column:
  id: Id
  member: Member
  strength: Resistance
  stability: Stability
  serviceability: Service
  detailing: Detailing
  own: Own
  governing: Governing check
  verdict: Verdict
  check: Check
  comparison: Comparison
  utilisation: Utilisation
  place: Place
  combination: Combination
  case: Case
  title: Description
  remark: Remark
  limit_state: Limit state
  symbol: Symbol
  value: Value
  characteristic_value: Characteristic value
  effect: Effect
  support: Support
  standard: Standard
  subject: Subject
  material: Material
  grade: Grade
  properties: Properties
  origin: Source
  rests_on: Rests on
  mark: Mark
  diameter: Ø [mm]
  count: Number
  length: Length [m]
  total_length: Total length [m]
  mass: Mass [kg]
  anchorage_bottom: Anchorage, bottom
  lap_bottom: Lap, bottom
  anchorage_top: Anchorage, top
  lap_top: Lap, top

table:
  caption: "Table {0}: {1}"
  summary: The greatest utilisation of each member by kind of check; stability includes uplift
  checks: The member's checks
  places: "{0} at every place"
  standards: Standards
  materials: Materials
  parameters: The national parameters used
  load_cases: Load cases with their partial and combination factors
  combinations: Rules of combination
  loads: Loads, with their places from the left end
  extremes: Extreme internal forces at the ultimate limit state
  reactions: "Reactions [kN]: characteristic for each case, fully loaded, and the design extremes"
  bar_forces: Forces of the bars, with their moments about the concrete's centroid
  six_points: Points of the simplified interaction diagram
  characteristic_forces: Characteristic forces
  design_forces: Forces that act together
  extreme_forces: The rows that hold an extreme; the checks cover all {0} rows
  curvature: Curvature and deflection at tenths of the span
  schedule: Bar schedule
  schedule_per_metre: Bar schedule of a strip 1 m wide
  anchorage: Anchorage and lap lengths [mm]
  punching_codes: Resistances by each code; the first one decides the verdict
  components: Resistance of the components
  stressing_order: Elastic loss in the order of stressing
  prestress: The prestress along the beam
  equivalent_loads: Final equivalent loads, positive downwards; the force acts at the start of its stretch
  secondary: Primary and secondary moments, and secondary reactions

figure:
  caption: "Figure {0}: {1}"
  model: Structural model
  model_restrained: Structural model; × marks the lateral restraints
  loads: Characteristic loads of each case
  envelopes: Moment and shear envelopes at the ultimate limit state
  deflection_kar: Deflection envelope under the characteristic combination
  load_path: "The load path: which member rests on which"
  section: Cross-section
  sections: The sections that are checked
  column_section: Cross-section, with $y$ horizontal and $z$ vertical
  state_I: Strains and stresses in state I, uncracked
  state_II: Strains and stresses in state II, cracked
  state_III: Strains and stresses in state III, at failure
  interaction: Interaction diagram with the design forces
  moment_curvature: Moment-curvature diagram; E is the limit of equilibrium
  moment_resistance: The shifted moment envelope inside the resistance (heavy line), in the persistent situation
  shear_resistance: The unreduced shear envelope and the resistance (heavy line), in the persistent situation
  deflection_qp: Deflection envelope under the quasi-permanent combination
  elevation: Reinforcement elevation, with the bars drawn out
  punching_plan: Plan with the control perimeters
  punching_limits: Upper limit of the punching resistance against the reinforcement ratio
  effective_section: Effective section; the white parts do not work
  built_up: The column's cross-section and one panel
  snow: The three arrangements of the snow, in kN/m²
  wind: The zones of the roof and the walls in plan, with a side wall below
  frame: The frame; a positive moment stretches the dashed side
  truss: The truss
  frame_loads: The characteristic loads of each case without the self-weight, in kN and kN/m
  frame_envelope: Envelope of {0}
  deflected: The deflected shape, enlarged, under {0}
  joint: The joint
  tendons: The course of the tendons, with the height stretched
  prestress: The prestress along the beam
  camber: Deflection at transfer and in the end, mm
  magnel: Magnel diagram, with the feasible region shaded
  cracked_stresses: Concrete stresses of the cracked section
  uncracked_stresses: Concrete stresses of the uncracked section
  shifted_section: Effective section; the white parts do not work, and the original axis is dashed

place:
  span: span {0}
  support: support {0}
  left_end: left end
  right_end: right end
  left: left
  right: right
  use: use {0}
  bottom: bottom face
  top: top face
  y: $y$ axis
  z: $z$ axis
  u: axis $u$
  v: axis $v$
  panel: panel {0}
  stiffener: stiffener {0}
  load: point load {0}
  loads: group of loads {0}
  plate: plate
  covers: covers
  weaker_cover: twice the weaker side's cover
  flanges: flanges
  web: web
  beam: beam
  chord: chord
  brace: brace {0}
  gap: gap
  tendon: tendon {0}

type:
  sheet: Calculation sheet
  beam: Beam analysis
  rc-beam: Reinforced concrete beam
  rc-slab: One-way reinforced concrete slab
  rc-section: Reinforced concrete section
  rc-column: Reinforced concrete column
  rc-punching: Punching
  steel-beam: Steel beam
  steel-member: Steel member
  steel-built-up-column: Built-up steel column
  build-up: Build-up and its weight
  imposed: Imposed load
  snow: Snow load
  wind: Wind load
  frame: Plane frame
  truss: Truss
  bolted-splice: Bolted joint
  beam-splice: Beam splice
  end-plate: End-plate joint
  welded-joint: Welded joint
  truss-joint: Truss joint
  prestressed-beam: Prestressed beam

case:
  permanent: permanent load
  imposed: imposed load {0}
  snow: snow load
  wind: wind load
  temperature: thermal action
  accidental: accidental action
  patterned: varies span by span
  group: "exclusive group: {0}"
  action: "one action: {0}"

rule:
  6_10.name: Ultimate
  6_10.sum: Σ $gamma_G * G_k + gamma_Q * Q_k_1$ + Σ $gamma_Q * psi_0_i * Q_k_i$
  6_10.clause: (6.10)
  6_10a.name: Ultimate (a)
  6_10a.sum: Σ $gamma_G * G_k$ + Σ $gamma_Q * psi_0_i * Q_k_i$
  6_10a.clause: (6.10a)
  6_10b.name: Ultimate (b)
  6_10b.sum: Σ $xi * gamma_G * G_k + gamma_Q * Q_k_1$ + Σ $gamma_Q * psi_0_i * Q_k_i$
  6_10b.clause: (6.10b)
  6_11b.name: Accidental
  6_11b.sum: Σ $G_k + A_d + psi_1_1 * Q_k_1$ + Σ $psi_2_i * Q_k_i$
  6_11b.clause: (6.11b)
  equ.name: Static equilibrium
  equ.sum: Σ $gamma_G_dst * G_k_dst$ + Σ $gamma_G_stb * G_k_stb + gamma_Q * Q_k_1$ + Σ $gamma_Q * psi_0_i * Q_k_i$
  equ.clause: A1.2(A)
  6_14b.name: Characteristic
  6_14b.sum: Σ $G_k + Q_k_1$ + Σ $psi_0_i * Q_k_i$
  6_14b.clause: (6.14b)
  6_15b.name: Frequent
  6_15b.sum: Σ $G_k + psi_1_1 * Q_k_1$ + Σ $psi_2_i * Q_k_i$
  6_15b.clause: (6.15b)
  6_16b.name: Quasi-permanent
  6_16b.sum: Σ $G_k$ + Σ $psi_2_i * Q_k_i$
  6_16b.clause: (6.16b)
  how: Each variable action leads in turn. Favourable variable loads drop out, and favourable permanent loads take their lower factor. In the name of a combination, brackets after a case list the loaded spans; without them the load acts on the whole member.

check:
  combination: "Governing combination:"
  utilisation: "utilisation:"
  greatest_utilisation: "greatest utilisation:"
  own: Check
  uplift: Static equilibrium, uplift
  design: Design
  resistance: Resistance
  bending: Bending
  bending_sagging: Bending
  bending_hogging: Bending
  bending_biaxial: Biaxial bending
  moment_envelope: Moment resistance along the beam
  shear: Shear
  shear_sideways: Sideways shear
  torsion: Torsion
  deep_beam: Deep beam or corbel
  crack_width: Crack width
  crack_width_sagging: Crack width
  crack_width_hogging: Crack width
  sustained_stress: Concrete stress under sustained load
  stress_limits: Stress limits
  deflection: Deflection
  deflection_integration: Deflection by integrating the curvature
  deflection_span_to_depth: Ratio of span to depth
  bar_area: Least and greatest reinforcement
  bar_spacing: Spacing of the bars
  slab_spacing: Greatest spacing of the main bars
  distribution_bars: Distribution bars
  stirrup_rules: Rules for stirrups
  torsion_rules: Rules for torsion reinforcement
  end_anchorage: Anchorage at the end support
  end_fixity: Partial fixity
  cover: Cover
  column: Compression with bending
  column_biaxial: Compression with biaxial bending
  column_bars: Bars of a compression member
  column_links: Links of the column
  wall: Wall-like section
  punching: Punching
  upward_punching: Upward punching
  integrity: Integrity reinforcement
  tension: Tension
  compression: Compression
  interaction: Interaction of the forces
  interaction_shear: Bending with shear
  yield_criterion: Yield criterion
  neck_welds: Welds between web and flange
  bending_plastic: Bending with plastic hinges
  plastic_analysis: Plastic analysis
  no_hinge_in_service: No hinge in service
  deflection_variable: Deflection under the variable loads
  stability: Stability
  flexural_buckling: Flexural buckling
  torsional_buckling: Torsional and flexural-torsional buckling
  lateral_torsional_buckling: Lateral-torsional buckling
  beam_column: Member in bending and compression
  eccentric_angle: Angle strut held by one leg
  packings: Spacing of the packings
  shear_buckling: Shear buckling
  shear_buckling_interaction: Shear buckling with bending
  flange_induced_buckling: Flange-induced buckling
  stiffener: Intermediate stiffener
  end_post: Stiffener over a support
  patch_loading: Web under a transverse force
  patch_loading_load: Web under a point load
  patch_loading_support: Web over a support
  chord_buckling: Buckling of a chord
  chord_bending: Chord in compression and bending
  batten: Battens
  lacing: Lacing
  panels: Number of panels
  moment_transfer: Transfer of a moment
  global_stability: Stability of the whole frame
  sway: Sway
  sway_movement: Horizontal movement
  bolts: Shear and bearing of the bolts
  bolt_tension: Tension in the bolts
  slip: Slip
  net_section: Net section
  plate_stresses: Stresses in the plate
  block_tearing: Block tearing
  plate_bending: Bending of the plate
  plate_shear: Shear of the plate
  web_shear: Shear of the web
  least_distances: Least distances of the bolts
  greatest_distances: Greatest distances of the bolts
  joint_moment: Moment resistance of the joint
  welds: Welds
  flange_welds: Welds on the flanges
  web_welds: Welds on the web
  weld_sizes: Least sizes of the welds
  weld_eccentricity: Eccentricity of a one-sided weld
  parent_metal: Parent metal
  validity: Conditions of validity
  joint_eccentricity: Eccentricity of the joint
  brace_joint: Joint of the brace
  chord_gap: The chord in the gap
  brace_welds: Weld of the brace
  tendon_stress: Tendon stress at stressing
  tendon_service: Tendon stress in service
  transfer: Stresses at transfer
  lifting: Stresses in lifting and transport
  decompression: Decompression
  camber: Camber at transfer
  brittle_failure: Margin against brittle failure
  splitting: Splitting of the end zone
  tendon_room: Cover and spacing of the tendons
  weld_sizes_greatest: Greatest throat
  staggered_distances: Least distances of staggered lines

cell:
  since: since
  solve: Find {0} between {2} and {3} such that {1}.
  left_side: "Proof: left-hand side"
  right_side: "Proof: right-hand side"
  first_row: "The first row of the table, worked:"
  concrete: "Concrete: {0}."
  rebar: "Reinforcing steel: {0}."
  steel: "Structural steel: {0}."

warning:
  comma: "The comma is a decimal mark here: {0} is read as {1}. If thousands are meant, write {2}."
  implausible: "An unusual value: {0} is {1}; it usually lies between {2} and {3}."
  unused_case: Nothing uses the load case {0}.
  nothing_to_take_over: No check {0} was left undone, so taking it over has no effect.
  flat_strut: $cot_theta$ is above {0}, the cap of the Hungarian draft annex of 2007.
  column_in_tension: The column is never in compression; a compressive force is negative.
  replaced: This cell replaces the earlier value of {0}.
  text_among_values: "This entry is no quantity, and prints as text: {0}."
  high_snow: "Above 1000 m the snow's combination factors are greater: give its load case {0}."

beam:
  under: "Governing combination: {0}"
  reaction_of: Reaction of {0} at support {1}
  strip: Loads and internal forces are those of a strip 1 m wide.
  no_self_weight: No self-weight is added to the given loads.
  load_of: Load of case {0}
  whole_length: whole length
  line_load: Line load
  point_load: Point load
  moment_load: Moment
  analysis: The internal forces come from a linear elastic analysis, without redistribution.
  sum_of_reactions: Σ reactions
  sum_of_loads: Σ loads
  tied_down: "Tied down at {0}: the anchorage must take an uplift of {1}."
  lifts: The support lifts, so it must be tied down; `anchored` states that it is.
  reduced: "{0}; {1} on the imposed load"

actions:
  g_0: Self-weight
  R_dst: Destabilising actions
  R_stb: Stabilising actions

mechanics:
  span: Span
  cantilever: Cantilever
  EI: Bending stiffness
  x: Place of the section
  p: Combined line load
  F: Combined point load
  M_load: Combined applied moment
  R_left: Left reaction
  M_k: Moment of the case
  V_k: Shear force of the case
  EIw_k: Deflection of the case times $EI$
  M_Ed_max: Greatest moment
  M_Ed_min: Greatest hogging moment
  V_Ed_max: Greatest shear force
  M_Ed: Design moment
  V_Ed: Design shear force
  N_Ed: Design axial force
  w_max: Greatest deflection
  w_lim: Deflection limit
  L_ref: Reference length
  M: Moment
  V: Shear force
  N: Axial force
  T_Ed: Design torsional moment
  F_Ed: Design transverse force

parameter:
  psi: "Combination factor: {0}"
  gamma_G: Partial factor of unfavourable permanent loads
  gamma_G_inf: Partial factor of favourable permanent loads
  gamma_Q: Partial factor of variable loads
  xi: Reduction of permanent loads in eq. 6.10b
  gamma_G_dst: "Static equilibrium: destabilising permanent loads"
  gamma_G_stb: "Static equilibrium: stabilising permanent loads"
  gamma_Q_dst: "Static equilibrium: variable loads"
  rho_concrete: Unit weight of reinforced concrete
  rho_steel: Unit weight of steel
  gamma_c: Partial factor of concrete
  gamma_s: Partial factor of reinforcement
  gamma_c_A: Partial factor of concrete in accidental situations
  gamma_s_A: Partial factor of reinforcement in accidental situations
  alpha_cc: Long-term factor in compression, EC2 3.1.6(1)
  alpha_ct: Long-term factor in tension, EC2 3.1.6(2)
  Delta_c_dev: Allowance for deviation of the cover, EC2 4.4.1.3
  k_Rd_c: Factor of the concrete's shear resistance, EC2 6.2.2(1)
  k_v_min: Factor of the least shear strength, EC2 (6.3N)
  k_cp: Effect of axial force on shear resistance, EC2 6.2.2(1)
  k_nu: Factor of the strut's effectiveness, EC2 (6.6N)
  cot_theta_min: Lower limit of the strut's inclination, EC2 (6.7N)
  cot_theta_max: Upper limit of the strut's inclination, EC2 (6.7N)
  k_sigma_c: Concrete stress limit, characteristic combination, EC2 7.2(2)
  k_sigma_qp: Concrete stress limit, quasi-permanent combination, EC2 7.2(3)
  k_sigma_s: Reinforcement stress limit, EC2 7.2(5)
  w_max: Crack width limit, EC2 7.3.1(5)
  k_3: Factor of the crack spacing, EC2 (7.11)
  k_4: Factor of the crack spacing, EC2 (7.11)
  k_gap_bar: Clear spacing of bars over their diameter, EC2 8.2(2)
  k_gap_aggregate: Clear spacing of bars beyond the aggregate size, EC2 8.2(2)
  k_s_min: Factor of the least tension reinforcement, EC2 (9.1N)
  rho_min: Least ratio of tension reinforcement, EC2 (9.1N)
  rho_max: Greatest reinforcement ratio, EC2 9.2.1.1(3)
  beta_end: Partial fixity at an end support, EC2 9.2.1.2(1)
  k_w_min: Factor of the least shear reinforcement, EC2 (9.5N)
  k_s_l: Factor of the greatest stirrup spacing, EC2 (9.6N)
  k_s_t: Factor of the greatest spacing of stirrup legs, EC2 (9.8N)
  s_t_cap: Cap on the spacing of stirrup legs, EC2 (9.8N)
  gamma_M0: Partial factor of cross-section resistance
  gamma_M1: Partial factor of buckling resistance
  gamma_M2: Partial factor of fracture and joints
  eta: Factor of the shear area, EC3-1-5 5.1(2)
  n_total: Span over the limit of the total deflection
  n_variable: Span over the limit of the deflection under variable loads
  k_s_b: Factor of the greatest spacing of bent-up bars, EC2 (9.7N)
  cot_theta_usual: A flatter strut earns a warning
  k_slab_main: Spacing of a slab's main bars over its thickness, EC2 9.3.1.1(3)
  s_slab_main: Greatest spacing of a slab's main bars, EC2 9.3.1.1(3)
  k_slab_secondary: Spacing of distribution bars over the thickness, EC2 9.3.1.1(3)
  s_slab_secondary: Greatest spacing of distribution bars, EC2 9.3.1.1(3)
  n_concrete: Span over the deflection limit, EC2 7.4.1(4)
  gamma_cE: Partial factor of the concrete's modulus, EC2 5.8.6(3)
  phi_column_min: Least bar diameter in a column, EC2 9.5.2(1)
  k_link: Spacing of column links over the bar diameter, EC2 9.5.3(3)
  k_max: Factor of the upper limit of punching resistance, EC2 6.4.5(1)
  k_v_max: Factor of the strut at the column's face, EC2 6.4.5(3)
  k_out: Distance of the outer control perimeter, EC2 6.4.5(4)
  gamma_M3: Partial factor for slip at the ultimate limit state
  gamma_M3_ser: Partial factor for slip in service
  gamma_M5: Partial factor for joints of hollow sections
  lambda_bar_LT_0: Plateau of the lateral-torsional buckling curves
  beta_LT: Factor of the buckling curves for rolled sections
  lambda_bar_c0: Slenderness limit of the compressed flange
  k_fl: Modification factor of the flange method
  imposed: "Imposed load: {0}"
  C_esl: Coefficient for exceptional snow
  s_k_0: Base value of the ground snow load
  s_k_min: Least ground snow load
  v_b_0: Fundamental basic wind speed
  c_dir: Directional factor
  c_season: Season factor
  k_I: Turbulence factor
  rho_air: Density of air
  phi_0: Basic value of the sway imperfection
  gamma_P: Partial factor of prestress, EC2 2.4.2.2(1)
  gamma_P_unfav: Partial factor of prestress for local effects, EC2 2.4.2.2(3)
  k_p_1: Limit of the jacking stress to the strength, EC2 5.10.2.1
  k_p_2: Limit of the jacking stress to the proof stress, EC2 5.10.2.1
  k_p_5: Limit of the tendon stress in service, EC2 7.2(5)
  k_p_7: Limit of the initial stress to the strength, EC2 5.10.3(2)
  k_p_8: Limit of the initial stress to the proof stress, EC2 5.10.3(2)
  k_sigma_transfer: Concrete stress limit at transfer, EC2 5.10.2.2(5)
  r_sup: Upper prestress, pre-tensioned or unbonded, EC2 5.10.9
  r_inf: Lower prestress, pre-tensioned or unbonded, EC2 5.10.9
  r_sup_post: Upper prestress, grouted, EC2 5.10.9
  r_inf_post: Lower prestress, grouted, EC2 5.10.9
  Delta_sigma_p_ULS: Gain of stress in an unbonded tendon, EC2 5.10.8(2)
  w_max_p: Crack width limit with bonded tendons, EC2 7.3.1(5)

standard:
  EN 1990.id: EN 1990:2002+A1:2005
  EN 1990.title: Basis of structural design
  EN 1991-1-1.id: EN 1991-1-1:2002
  EN 1991-1-1.title: Densities, self-weight and imposed loads for buildings
  EN 1992-1-1.id: EN 1992-1-1:2004
  EN 1992-1-1.title: "Design of concrete structures: general rules and rules for buildings"
  EN 1993-1-1.id: EN 1993-1-1:2005
  EN 1993-1-1.title: "Design of steel structures: general rules and rules for buildings"
  EN 1993-1-5.id: EN 1993-1-5:2006
  EN 1993-1-5.title: "Design of steel structures: plated structural elements"
  EN 1993-1-8.id: EN 1993-1-8:2005
  EN 1993-1-8.title: "Design of steel structures: joints"
  fib Model Code 2010.id: fib Model Code 2010
  fib Model Code 2010.title: Model code for concrete structures
  MSZ 15022/1.id: MSZ 15022/1 (2000)
  MSZ 15022/1.title: Design of reinforced concrete structures (withdrawn)
  EN 1991-1-3.id: EN 1991-1-3:2003
  EN 1991-1-3.title: Snow loads
  EN 1991-1-4.id: EN 1991-1-4:2005
  EN 1991-1-4.title: Wind actions

material:
  concrete: Concrete
  rebar: Reinforcing steel
  steel: Structural steel
  bolt: Bolt
  strand: Prestressing steel

design:
  found: "The calculation above is that of the lightest buildable choice that passes every check:"
  nearest: "No choice passes. The calculation above is that of the one that comes nearest:"
  limited_by: "No choice passes. The design is limited by: {0}."
  section: Section
  bottom: Bottom bars
  top: Top bars
  bars: Bars
  stirrups: Stirrups
  thickness: Thickness
  throat: Throat
  length: Length
  rows: Rows of bolts

forces:
  given: given
  design_rows: The named rows are design values, and are not combined further.
  no_ultimate_row: No forces are given for the ultimate limit state.
  row: row {0}
  imported_design: "The forces are design values from {0} ({1} rows). Columns: {2}."
  imported_cases: "The forces are characteristic values by load case from {0} ({1} rows), combined at each section. Columns: {2}."
  whole_member: whole member
  of_members: "Selected: {0}."
  left_out: "Left out: {0}."

limit:
  ultimate: ultimate
  accidental: accidental
  characteristic: characteristic
  frequent: frequent
  quasipermanent: quasi-permanent

scope:
  cover: The cover is as given; it is not checked for durability, since no exposure class is stated.
  shrinkage: The deflection does not include shrinkage.
  flange_shear: Shear between the web and the flange (EN 1992-1-1 6.2.4).
  lateral_stability: "Lateral stability (EN 1992-1-1 5.9): the beam is taken as held sideways."
  skin_bars: Skin reinforcement of a beam deeper than 1 m (EN 1992-1-1 7.3.3).
  bearing: Local checks at supports and loads. The member is taken as loaded from above and supported from below.
  distribution: No distribution bars are given; the detailing section states what is needed.
  end_anchorage: The anchorage length at the end supports, since their width is not given.
  end_fixity: "Partial fixity at the end supports: the ends are taken as free to turn."
  section_only: "The member as a whole: second-order effects, deflection, anchorage, and the added tension from shear."
  l_section: The slab is taken to keep the L-section from bending sideways.
  least_stirrups: "The least shear reinforcement: only a slab or a minor member may go without stirrups (EN 1992-1-1 6.2.1(4))."
  no_quasi_permanent_row: The crack width, since no quasi-permanent forces are given.
  no_characteristic_row: Stress limits under the characteristic combination, since no such forces are given.
  column: Serviceability, laps, and the further links that hold bars away from the corners (EN 1992-1-1 9.5.3(6)).
  punching: The slab's bending resistance and the anchorage of its bars.
  simplified_beta: The simplified $beta$ assumes a braced building whose neighbouring spans differ by no more than 25 %.
  integrity: The integrity reinforcement, since none is given.
  steel_beam: The connections, vibration, the strength of the lateral restraints, shear lag in wide flanges, and deviation forces on stiffeners.
  steel_member: The connections, local load introduction, deformations, holes in a web under bending, and shear lag in wide flanges.
  patch_loading: The web at the supports and under point loads, since no bearing length is given.
  end_post: The stiffeners over the supports, which the calculation assumes to be there.
  hinge_stiffeners: Stiffeners at the hinges, which are needed where a transverse force exceeds 10 % of the shear resistance (EN 1993-1-1 5.6(2)).
  built_up: The connections and the weight of what joins the chords, and the ends of the column.
  crack_steel: The least reinforcement for crack control (EN 1992-1-1 7.3.2).
  free_end_anchorage: Anchorage at fixed and free ends.
  column_links: The rules for links in a compression member (EN 1992-1-1 9.5.3).
  snow: Drifts at obstructions and beside taller buildings, and overhanging snow.
  wind: Local pressures on areas below 10 m², friction and dynamic effects; the structural factor is taken as 1.
  frame: The connections, the foundations, tying the supports down, the bracing out of the plane, and deformations for which no limit is given.
  truss: The joints and their eccentricities, bending of the bars under their own weight, tying the supports down, and the bracing out of the plane.
  joint: The stability of the joined members, and the stiffness and fatigue of the joint.
  gusset: The section of the gusset, and its own joint.
  beam_splice: The second-order and least forces of a splice where the member can buckle (EN 1993-1-8 6.2.7.1).
  pinned_plate: The supporting part apart from bearing, notches in the beam, and the rotation capacity.
  moment_plate: The welds of the column's stiffeners, and the rotation capacity. The compressed flange must bear on the plate, and the plate must reach past each flange by the leg of its weld.
  welded_joint: Local and shear buckling of the joined part; the supporting part, its lamellar tearing, and the effect of an unstiffened flange (EN 1993-1-8 4.10).
  truss_joint: The chord's own shear and bending, the closing of its end, the effect of the eccentricity moment on its buckling, and the weld detail of a brace flatter than 60°.
  prestressed: Anchorage of the ordinary bars, deviation forces, the vertical spacing of tendons, splitting of pre-tensioned ends, the least reinforcement of 7.3.2 and 9.2.1.1(1), the ultimate state and crack widths in the early stages, the restraint of the prestress by bars and supports, and the effect of secondary reactions on uplift.
  anchor_plates: Bearing and the helix under the anchor plates (by the system's technical assessment), sideways splitting, and spalling of the end face.
  angle_offset: The effect on the bolts of the offset between their line and the angle's centroid.

bar:
  bottom: Bottom bar
  top: Top bar
  curtailed: Curtailed bar
  bent_up: Bent-up bar
  stirrups: Stirrup, {0}
  distribution: Distribution bar
  total: Total
  studs: "{0} × {1} studs"
  legs: "{0} × {1} legs"

column_chart:
  note: A centrically loaded cantilever with an imperfection of $l_0 / 400$, about $y$. The relative force is $n$ = $N / (A_c * f_cd)$.
  figure: The longest stable column against its axial force
  table: The column's length over the depth of its section
  axis: $l / h$
  curvature_without_creep: nominal curvature, no creep
  curvature: nominal curvature
  curvature_fixed: nominal curvature, $K_phi$ = 1.35
  stiffness: nominal stiffness
  refined_without_creep: moment-curvature, no creep
  refined: moment-curvature

ec2:
  materials: Concrete {0}, reinforcement {1}.
  exposure: Exposure {0}, structural class S{1}.
  effective_span: The effective span exceeds the clear one by $a_i$ = $min(h; t_sup) / 2$ = {0} at each support (EN 1992-1-1 5.3.2.2).
  b: Width
  h: Depth
  D: Diameter
  b_eff: Effective flange width
  h_f: Flange thickness
  b_b: Width of the bottom flange
  h_b: Thickness of the bottom flange
  b_1: Half the slab's clear span
  b_2: Half the slab's clear span
  l_0_flange: Distance between points of zero moment
  t_sup: Width of the support
  c_nom: Cover
  phi_w: Stirrup diameter
  d_g: Aggregate size
  A_c: Area of the concrete
  f_ck: Compressive strength
  f_cd: Design compressive strength
  f_cm: Mean compressive strength
  f_ctm: Mean tensile strength
  f_ctk: Lower tensile strength
  f_ctd: Design tensile strength
  E_cm: Modulus of the concrete
  epsilon_cu: Ultimate strain
  epsilon_c2: Strain limit in pure compression
  epsilon_c1: Strain at the peak stress
  epsilon_cu1: Ultimate strain for non-linear analysis
  lambda_c: Depth of the stress block
  eta_c: Strength factor of the stress block
  f_yk: Yield strength
  f_yd: Design yield strength
  E_s: Modulus of the steel
  xi_c0: Relative depth at which the bars yield
  accidental_factor: Accidental situation
  A_s: Tension bars
  A_s_prime: Bars at the compressed face
  A_s_tot: All the bars
  d: Effective depth
  d_prime: Depth of the compression bars
  z_c: Depth of the concrete's centroid
  x_c: Depth of the compression zone
  in_flange: The zone stays in the flange
  in_web: The zone reaches into the web
  xi_c: Relative depth of the zone
  bars_yield: The tension bars yield
  bars_elastic: The tension bars stay elastic
  sigma_s_tension: Steel stress, in tension
  sigma_s_compression: Steel stress, in compression
  F_c: "Equilibrium: the concrete's force"
  F_s: "Equilibrium: the other forces"
  M_Rd: Moment resistance
  M_Rd_min: Least moment that the axial force needs
  N_Rd: Resistance to pure compression
  N_Rd_tension: Resistance to pure tension
  N_Rd_limit: Limit force at this eccentricity
  e_Ed: Eccentricity
  e_Rd: Limit eccentricity
  M_least: Moment with the least eccentricity
  least_eccentricity: The moment is raised to that of the least eccentricity (6.1(4)).
  A_cc: Area of the compression zone
  z_cc: Centroid of the zone
  Sigma_F_s: Sum of the bars' forces
  M_s: Moment of the bars' forces
  no_tension_bars: "There are no bars at the tension face: give `top` or `bottom` there."
  beyond_reach: The axial force is beyond the section's reach.
  no_moment_left: Under this axial force the section resists no moment in this direction.
  exact_curve: exact curve
  six_points: six-point polygon
  point_tension: Pure tension
  point_compression: Pure compression
  point_bending: Pure bending
  point_balanced: The tension bars just yield
  M_resultant: Resultant moment
  n_Rd: Relative axial force
  a_biaxial: Exponent
  eta_yz: Interaction of the two axes
  alpha_n: Angle of the neutral axis
  M_Rd_n: Moment about the neutral axis
  M_Rd_t: Moment about the axis across it
  skew_out_of_range: The axial force is so near the centric resistance that biaxial bending cannot be worked.
  skew_service: Service checks do not cover biaxial bending.
  state_I: "State I, uncracked, under the greatest service moment: {0}."
  state_II: State II, cracked, under the same forces.
  A_I: Transformed area, uncracked
  x_I: Depth of the centroid, uncracked
  I_I: Second moment of area, uncracked
  A_II: Transformed area, cracked
  x_II: Depth of the neutral axis, cracked
  z_II: Depth of the centroid, cracked
  I_II: Second moment of area, cracked
  A_0: Transformed area besides the compressed rectangle
  S_0: Its first moment about the compressed face
  M_cr: Cracking moment
  M_cr_N: Cracking moment with the axial force
  M_I: Moment about the transformed centroid
  M_II: Moment about the transformed centroid
  sigma_c: Compressive stress of the concrete
  sigma_s: Tensile stress of the steel
  sigma_c_near: Stress at the compressed face
  sigma_c_far: Stress at the other face
  uncracked: The section does not crack
  cracks: The section cracks
  S_I: First moment of the part above the centroid
  tau: Shear stress at the centroid
  sigma_0: Normal stress at the centroid
  sigma_1: Principal tensile stress
  sigma_2: Principal compressive stress
  alpha_e: Modular ratio
  alpha_e_0: Modular ratio at first loading
  w_max: Crack width limit
  w_k: Crack width
  w_k_none: The bars are not in tension
  round_crack_width: The crack width of a circular section is not covered.
  h_c_eff: Depth of the effective tension area
  rho_p_eff: Effective reinforcement ratio
  k_t: Factor of long-term loading
  Delta_epsilon: Strain of the steel less that of the concrete
  phi: Bar diameter
  c_bars: Cover of the bars
  s_bars: Spacing of the bars
  k_1: Factor of bond
  k_2: Factor of the strain distribution
  s_r_max: Greatest crack spacing
  RH: Relative humidity
  t_0: Age at loading
  t_0_c: Age adjusted for the cement
  t_s: Age at the end of curing
  t: Age considered
  h_0: Notional size
  phi_RH: Factor of the humidity
  phi_0: Notional creep coefficient
  phi_t: Creep coefficient
  alpha_3: Factor of the strength
  beta_H: Time constant of creep
  epsilon_cd_0: Basic drying shrinkage
  k_h: Factor of the size
  beta_ds: Progress of drying shrinkage
  beta_as: Progress of autogenous shrinkage
  epsilon_cs: Shrinkage strain
  E_c_eff: Effective modulus
  softest_section: "The span is taken as stiff as its softest section: {0}."
  zeta: Distribution coefficient
  w_I: Deflection, uncracked
  w_II: Deflection, fully cracked
  S_s: First moment of the bars
  kappa_cs: Curvature from shrinkage
  w_cs: Deflection from shrinkage
  w: Deflection
  integration: Each span is cut into {0} pieces, each with the stiffness $EI$ = $E_c_eff / (zeta / I_II + (1 - zeta) / I_I)$ of its own bars and moment.
  K: Factor of the structural system
  rho: Required reinforcement ratio
  rho_0: Reference reinforcement ratio
  lambda_0_span: Basic ratio
  lambda_lim_span: Limit of the ratio
  span_to_depth_out_of_range: The span has no moment to which the rule applies.
  b_w: Width of the web
  A_sl: Anchored tension bars
  k: Size factor
  v_min: Least shear strength
  rho_l: Ratio of the tension bars
  v_Rd_c: Shear strength of the concrete
  sigma_cp: Mean compressive stress
  V_Rd_c: Shear resistance of the concrete
  no_links_needed: No designed shear reinforcement is needed
  links_needed: Designed shear reinforcement is needed
  s_w: Stirrup spacing
  A_sw: Area of the stirrup's legs
  z: Lever arm
  nu: Effectiveness factor
  alpha_cw: Effect of compression on the strut
  cot_theta: Inclination of the strut
  V_c: Shear that the concrete carries
  V_Rd_s: Resistance of the stirrups
  V_Rd_w: Resistance of the stirrups
  V_Rd_b: Resistance of the bent-up bars
  V_Rd_s_both: Together, at least half of it stirrups
  V_Rd_max: Resistance of the strut
  V_Rd: Shear resistance
  p_near: Line load beside the support
  V_Ed_red: Reduced shear force
  beta_h: Angle of the taper
  V_Ed_0: Shear force with the inclined chords
  eta_z: Utilisation in the other direction
  sideways_shear: Sideways shear is covered for rectangles and circles only.
  torsion_with_two_shears: Torsion together with shear in two directions is not covered.
  torsion_needs_stirrups: Torsion needs closed stirrups.
  torsion_too_thin: The section is too thin to hold the equivalent tube.
  torsion_needs_corners: A section in torsion needs a bar in each corner.
  torsion_web: "Part {0}: the web."
  torsion_flange: "Part {0}: an outstand of a flange."
  torsion_bars: The bars take the pull of torsion together with the axial force and the moment.
  torsion_uncracked: The least reinforcement is enough
  torsion_cracks: Designed torsion reinforcement is needed
  I_t: Torsion constant
  T_Ed_i: The part's share of the torque
  t_ef: Effective wall thickness
  A_k: Area within the centre line
  u_k: Length of the centre line
  T_Rd_c: Torsional cracking moment
  T_Rd_max: Torsional resistance of the strut
  T_Rd_s: Torsional resistance of the stirrups
  A_sl_req: Longitudinal bars that torsion needs
  N_T: Pull from torsion
  c_min_dur: Least cover for durability
  c_nom_req: Required cover
  A_s_min: Least reinforcement
  A_s_max: Greatest reinforcement
  b_t: Mean width of the tension zone
  a_min: Least clear spacing
  a_clear: Clear spacing of the bars
  a_v: Clear spacing of the layers
  b_req: Width that the bars need
  rho_w: Shear reinforcement ratio
  rho_w_min: Least shear reinforcement ratio
  s_l_max: Greatest stirrup spacing
  s_w_max: Greatest stirrup spacing
  s_max_end: The same near the ends and at laps
  s_t: Spacing of the legs
  s_t_max: Greatest spacing of the legs
  s_b: Spacing of the bends
  s_b_max: Greatest spacing of the bends
  s_max: Greatest bar spacing
  A_s_t_min: Distribution bars needed
  A_s_t: Distribution bars provided
  distribution_needed: "The distribution bars must meet the following:"
  phi_w_min: Least link diameter
  eta_bond: Factor of the bond conditions
  f_bd: Bond strength
  l_b_rqd: Basic anchorage length
  l_b_min: Least anchorage length
  l_bd: Design anchorage length
  l_b: Length available
  l_lap: Lap length
  F_Ed: Force to be anchored
  sigma_sd: Steel stress at the support
  a_i: Face of the support from its axis
  a_l: Shift of the moment diagram
  shift_rule: Because of inclined cracks, the bars must cover the shifted moment diagram.
  x_s: Place of the bars checked
  A_s_span: Bars in the span
  M_end: Fixing moment
  deep_beam: The span is shorter than three depths (a cantilever, one and a half), so it needs a strut-and-tie model.
  x_c0: Greatest depth of the zone
  M_0: Greatest moment without compression bars
  singly_reinforced: No compression bars are needed
  doubly_reinforced: Compression bars are needed
  x_c_req: Depth of the zone needed
  A_s_req: Tension bars needed
  A_s_prime_req: Compression bars needed
  xi_c_aim: Relative depth aimed at
  d_req: Effective depth needed
  l: Length of the column
  l_0: Effective length
  k_end: Relative flexibility of the end
  braced: The column is braced about {0}.
  unbraced: The column is unbraced about {0}.
  phi_ef: Effective creep ratio
  M_end_larger: The larger end moment
  M_end_smaller: The smaller end moment
  N_c: Compressive force
  i: Radius of gyration
  i_s: Radius of gyration of the bars
  lambda: Slenderness
  lambda_lim: Slenderness limit
  n: Relative axial force
  omega: Mechanical reinforcement ratio
  C: Factor of the end moments
  e_i: Eccentricity from the imperfection
  e_0: Least eccentricity
  stocky: Second-order effects can be ignored
  slender: Second-order effects count
  M_0_Ed: First-order moment
  M_0_Rd: Greatest first-order moment that can be carried
  c_curvature: Factor of the curvature's distribution
  K_r: Factor of the axial force
  K_phi: Factor of creep
  kappa: Curvature
  kappa_E: Curvature at the limit
  M_E: Moment at the limit
  e_2: Second-order eccentricity
  M_2: Second-order moment
  I_c: Second moment of the concrete
  K_c: Stiffness factor of the concrete
  EI: Nominal stiffness
  N_B: Buckling load
  unstable: The column has no equilibrium under this axial force.
  section_response: moment of the section
  column_demand: first- and second-order moment
  imperfection_about: "Second-order moments act about both axes, the imperfection about one: {0}."
  wall: One side is more than four times the other, so the rules for walls apply.
  column_size: Size of the column
  c_v: Cover of the shear reinforcement
  s_0: First perimeter from the column
  s_r: Spacing of the perimeters
  A_sw_ring: Shear reinforcement on each perimeter
  a_n: Last perimeter from the column
  Delta_u: Length that openings hide
  u_face: Perimeter of the column
  u_basic: Basic control perimeter
  u_1_red: Reduced control perimeter
  u_out: Outer perimeter needed
  u_out_ef: Outer perimeter provided
  beta: Factor of eccentricity
  e_load: Eccentricity of the force
  k_shape: Factor of the column's shape
  W_perimeter: Plastic modulus of the perimeter
  beta_out_of_range: The standard has no closed formula for this position and moment; $beta$ must be given.
  v_Ed_face: Shear stress at the column's face
  v_Rd_max: Strength of the strut
  v_Ed: Shear stress on the basic perimeter
  V_Rd_upper: Upper limit of the resistance
  no_punching_bars: No punching reinforcement is needed
  punching_bars: Punching reinforcement is needed
  f_ywd_ef: Effective strength of the reinforcement
  v_Rd_s: Share of the reinforcement
  V_Rd_s_punching: Share of the reinforcement
  v_Rd_cs: Strength with reinforcement
  two_rings: At least two perimeters of reinforcement are needed.
  s_tangential: Tangential spacing within the basic perimeter
  s_tangential_outer: Tangential spacing on the last perimeter
  A_sw_min: Least area of one leg
  column_pulls: The column pulls the slab down under {0}.
  is_met: Met
  is_not_met: Not met
  phi_legs: Diameter of the legs
  A_sw_open: Outside the shadow of the openings
  moment_without_force: The formulas do not cover a moment that comes without a force.
  verdict_is_wider: Besides these forces, the result covers the outer perimeter and the detailing rules.
  compression_bars_need_links: The resistance needs the compression bars, so stirrups must hold them (9.2.1.2(3)).
  M_with_pull: Moment with the pull of torsion
  d_all_bars: Effective depth with the further bars
  span_to_depth_limit: The rule proves only the limit L/250.
  s_through: Spacing of the bars that run through
  a_sw_req: Stirrup area needed per length

mc2010:
  perimeter: Basic control perimeter
  b_effective: Shear-resisting perimeter
  k_e: Factor of eccentricity
  L_x: Span
  L_y: Span
  r_s: Distance to zero moment
  b_s: Width of the support strip
  e_u: Eccentricity of the force
  m_Ed: Moment in the support strip
  m_Rd: Flexural strength of the strip
  psi: Rotation of the slab
  k_dg: Factor of the aggregate
  k_psi: Factor of the rotation
  tau_c: Reference strength
  V_Rd_c: Share of the concrete
  V_Rd_s: Share of the reinforcement
  V_Rd_max: Upper limit of the resistance
  V_Rd: Punching resistance
  k_sys: Factor of the reinforcing system
  f_bd: Bond strength
  sigma_swd: Stress in the reinforcement
  ductility: For ductility, the reinforcement must carry at least half the force.
  d_v_out: Depth outside the reinforced zone
  b_out: Outer perimeter
  V_Rd_out: Resistance outside the reinforced zone
  d_res: Distance between bottom and top bars
  k_t: Tensile over yield strength
  alpha_ult: Angle of the bars at failure
  A_s_int: Bars that leave the column
  s_int: Width of the group of bars
  b_int: Perimeter that they activate
  V_Rd_int: Resistance after punching
  omega: Mechanical reinforcement ratio
  b_u: Diameter of the equivalent circle

msz15022:
  sigma_bH: Limit stress of the concrete in compression
  sigma_hH: Limit stress of the concrete in tension
  sigma_sH: Limit stress of the steel
  beta: Factor on the force
  u: Control perimeter
  u_out: Outer perimeter
  t_M: Punching force per length
  t_Hf: Upper limit per length
  t_Ha: Lower limit per length
  t_Hs: Share of the reinforcement
  V_Rd_s: Share of the reinforcement
  t_Hb: Share of the cracked concrete
  V_Rd_c: Resistance without reinforcement
  V_Rd_max: Upper limit of the resistance
  V_Rd: Punching resistance
  no_moments: The method does not treat moments; $beta$ must be given.

joints:
  bolts: "Bolts: {0}."
  d: Bolt diameter
  d_0: Hole diameter
  A_s: Stress area
  A_b: Area of the shank
  d_m: Mean width of the nut
  f_yb: Yield strength of the bolt
  f_ub: Ultimate strength of the bolt
  p_1: Pitch along the force
  e_2: Edge distance
  beta_angle: Reduction for the eccentric connection
  beta_w: Correlation factor
  f_vw_d: Shear strength of the weld
  F_w_Ed: Force per length of weld
  F_w_Rd: Resistance per length of weld
  category: Category {0}; {1}.
  through_thread: the shear plane passes through the thread
  through_shank: the shear plane passes through the shank
  t_pack: Thickness of the packings
  alpha_v: Shear factor
  L_j: Length of the joint
  beta_Lf: Reduction for a long joint
  beta_p: Reduction for packings
  F_v_Rd: Shear resistance of a bolt
  single_lap: A single lap with one row needs washers under both head and nut (3.6.1(10)).
  k_1: Factor across the force
  alpha_b: Factor along the force
  F_b_end: Bearing resistance, end row
  F_b_inner: Bearing resistance, inner row
  F_b_end_middle: The same for an inner bolt of an end row
  F_b_inner_middle: The same for an inner bolt of an inner row
  F_b_along: Bearing resistance along the member
  F_b_across: Bearing resistance across the member
  F_t_Rd: Tension resistance of a bolt
  B_p_Rd: Punching resistance
  B_t_Rd: The weaker of bolt and plate
  mu: Slip factor
  k_s: Factor of the hole
  F_p_C: Preload
  F_s_Rd: Slip resistance
  n_1: Number of rows
  n_2: Number of lines
  n_s: Number of shear planes
  n: Number of bolts
  n_v: Bolts in shear alone
  n_t: Bolts in tension
  e_1: End distance
  p_2: Pitch across the force
  w: Gauge across the web
  e_3: Edge distance on the inner cover
  t_b: Thickness in bearing
  t_o: The thinner outer plate
  F_v_Ed: Shear force of a bolt
  F_t_Ed: Tension in a bolt
  N_t_Ed: Tension in all the bolts
  one_bolt_turns: A single bolt takes no moment.
  I_bolts: Polar moment of the group
  F_x_Ed: Force on the corner bolt, along
  F_z_Ed: Force on the corner bolt, across
  F_Rd_min: Least resistance of a bolt
  n_req: Bolts needed
  F_group_sum: Resistance of the group (bearing governs every bolt)
  F_group_least: Resistance of the group, from its weakest bolt
  L_between: Buckling length between the bolts
  W: Section modulus
  W_net: Net section modulus
  sigma_red: Equivalent stress
  sigma_net: The same on the net section
  A_nt: Net area in tension
  A_nv: Net area in shear
  V_eff_Rd: Block tearing resistance
  no_service_row: There is no row of forces of the characteristic combination.
  full_strength: full strength
  full_strength_note: The joint is designed for the resistance of the part that it connects.
  from_beam: The forces are those of {0} at {1}.
  from_bar: The forces are those of {0}, bar {1}, at node {2}.
  from_node: The forces are those of {0} at node {1}; the braces are {2}.
  b_plate: Width of the plate
  t_plate: Thickness of the plate
  l_plate: Length of the plate
  t_g: Thickness of the other plate
  b_cover: Width of a cover
  t_c: Thickness of a cover
  b_ci: Width of an inner cover
  t_ci: Thickness of an inner cover
  gap: Gap
  arm: Arm of the shear force
  M_group: Moment at the centre of the bolts
  prying: The plates' bending out of their plane and prying are not calculated.
  bent_angle: The section of an angle under shear or moment is not checked.
  A_f: Area of a flange
  A_w: Area of the web
  I_web: Second moment of the web
  r_w: The web's share of the area
  N_f_Ed: Force in the flange
  N_w_Ed: Axial force in the web
  b_p: Width of the end plate
  t_p: Thickness of the end plate
  h_p: Depth of the end plate
  a_web: Throat on the web
  a_f: Throat on the flanges
  t_support: Thickness of the support
  pinned_takes_shear: A pinned end plate is checked for shear alone, not for tension or moment.
  V_part: Resistance to the reaction
  V_bolts: Shear resistance of the bolts
  e_x: End distance in the extension
  s_b: Root radius or weld leg
  stiffened: with stiffeners like the beam's flanges
  unstiffened: without stiffeners
  column: "Column: {0}, {1}."
  beta_panel: Transformation parameter
  d_wc: Clear depth of the web
  M_j_Ed: Moment about the compressed flange
  no_tension_row: There is no row of bolts on the side in tension.
  N_j_Rd: Resistance of the joint to compression
  q_t: Tension per length of the web
  row: row {0}
  rows: rows {0} to {1}
  M_j_Rd: Moment resistance of the joint
  beam_not_covered: The beam's bending resistance is not known.
  slender_panel: The column's web is too slender for the method (6.2.6.1(1)).
  F_c_fb_Rd: Beam flange in compression
  F_c_wc_Rd: Column web in compression
  V_wp_Rd: Column web panel in shear
  F_t_wc_Rd: Column web in tension
  F_t_wb_Rd: Beam web in tension
  F_c_Rd: Resistance of the compression zone
  omega: Reduction for shear
  b_eff_c: Effective width
  sigma_com_Ed: Compression in the column's web
  k_wc: Reduction for the column's compression
  k_wc_assumed: Reduction for a column compressed to yield
  A_st: Area of the stiffeners
  column_flange: Column flange, {0}
  end_plate: End plate, {0}
  column_flange_mode: Column flange in bending, mode {0}
  end_plate_mode: End plate in bending, mode {0}
  m: From the bolt to the yield line
  m_2: Distance to the weld of the flange or stiffener
  e: Edge distance
  n_lever: Arm of the prying force
  lambda: Parameter of Figure 6.11
  alpha: Factor of Figure 6.11
  e_c: Distance from the column's end
  p: Between the outer rows
  l_eff_cp: Effective length, circular pattern
  l_eff_nc: Effective length, other patterns
  l_eff_1: Effective length of mode 1
  M_pl_stub: Plastic moment of the T-stub
  F_T_1_Rd: "Mode 1: the plate yields"
  F_T_2_Rd: "Mode 2: yield, and the bolts break"
  F_T_3_Rd: "Mode 3: the bolts break"
  distribution: Forces of the rows
  h_r: Lever arm of the row
  F_tr_Rd: Effective resistance of the row
  governs: governs
  component: Component
  l_eff: Effective length of the weld
  l_eff_e: Effective length of the weld
  a: Throat
  a_e: Throat of the end weld
  l_e: Length of the end weld
  l_side: Length of a side weld
  n_welds: Number of welds
  beta_Lw: Reduction for a long weld
  l_f: Length of weld on a flange
  l_w: Length of weld on a side of the web
  A_g: Area of the welds
  I_g: Second moment of the welds
  I_welds: Polar moment of the weld lines
  q_perp: Force per length across the weld
  q_par: Force per length along the weld
  sigma_perp: Normal stress
  tau_perp: Shear stress across the weld
  tau_par: Shear stress along the weld
  sigma_w: Equivalent stress
  tau_mean: Mean shear stress
  F_welds: Resistance of the welds
  F_side_welds: Resistance of the side welds
  F_end_weld: Resistance of the end weld
  end_weld_left_out: Under shear or moment the end weld is not counted.
  butt_weld: butt weld
  one_sided: Eccentric tension bends the root of a one-sided weld, which is not calculated.
  part: "{1}, {2} ({0})."
  theta: Angle
  gap_braces: Gap between the braces
  e_joint: Eccentricity of the joint
  N_0: Chord force on the left
  N_0_right: Chord force on the right
  N_brace: Force in the brace
  n_chord: Relative compression of the chord
  n_chord_pulled: The chord is not compressed
  bent_braces: A joint of bars under moment is not checked.
  unbalanced: The braces do not balance, so the difference is carried as by an X joint.
  Delta_N: Unbalanced force
  N_0_Ed: Chord force in the gap
  N_0_Rd: Resistance of the chord in the gap
  a_req: Throat as strong as the wall
  N_brace_joint: Resistance of the joint
  alpha_gap: Factor of the gap
  b_w: Effective width of the web
  p_eff: Effective width of the brace
  b_e_p: Effective width for punching
  N_w_Rd: Yield of the chord's web
  N_b_Rd: Failure of the brace
  N_v_Rd: Shear of the chord
  N_f_Rd: Failure of the chord's wall
  N_p_Rd: Punching of the chord
  N_85: Chord face at $beta$ = 0.85
  N_100: Side walls at $beta$ = 1
  gamma: Slenderness of the chord's wall
  beta_width: Ratio of the widths
  k_n: Factor of the chord's stress
  k_g: Factor of the gap
  M_outer_row: Moment at the outer row
  staggered: Every second line of bolts is shifted by half a pitch.
  many_side_welds: The places of more than two side welds are not known, so the moment cannot be shared among them.

ec3:
  section: "Section: {0}, steel grade: {1}."
  other_flanges: Other flanges from {0} to {1}.
  f_y: Yield strength
  f_u: Ultimate strength
  E: Modulus of elasticity
  G: Shear modulus
  epsilon: Material factor
  h: Depth
  h_flat: Width
  b: Width
  D: Outer diameter
  t: Thickness
  t_w: Web thickness
  t_f: Flange thickness
  h_w: Web depth
  r: Root radius
  a_w: Throat of the neck welds
  b_top: Width of the top flange
  t_top: Thickness of the top flange
  b_bottom: Width of the bottom flange
  t_bottom: Thickness of the bottom flange
  A: Area
  z_c: Centroid from the top
  y_c: Centroid from the back
  I_y: Second moment of area
  I_z: Second moment of area
  I_u: Principal second moment
  I_v: Principal second moment
  W_el_y: Elastic modulus
  W_el_z: Elastic modulus
  W_pl_y: Plastic modulus
  W_pl_z: Plastic modulus
  I_t: Torsion constant
  I_w: Warping constant
  L: Length
  L_cr: Buckling length
  L_cr_T: Length between restraints against twist
  L_held: Distance between lateral restraints
  held_at_points: The section is held against lateral movement and twist at the supports and at the places given.
  held_top_flange: The top flange is held sideways all along; the supports hold the whole section.
  held_both_flanges: Both flanges are held sideways all along.
  c_f: Flat width of the flange
  c_w: Flat depth of the web
  c_h: Width of the leg
  c_b: Width of the leg
  class_is_1: A class 1 part
  class_is_2: A class 2 part
  class_is_3: A class 3 part
  class_is_4: A class 4 part
  class: Class of the section
  alpha_web: Compressed share of the part
  z_w: Compressed edge from the centroid
  psi: Ratio of the edge stresses
  sigma_m: Mean compressive stress
  sigma_b: Bending stress
  lambda_bar_p: Plate slenderness
  rho_plate: Reduction for plate buckling
  k_sigma: Buckling factor
  A_eff: Effective area
  e_N: Shift of the centroid
  e_M: Shift of the neutral axis
  Delta_A: Area lost
  z_void: Lost part from the centroid
  b_c: Compressed width
  b_e1: Working strip at the compressed edge
  b_idle: Strip that does not work
  I_eff: Effective second moment
  W_eff: Effective modulus
  W_pl_eff: Plastic modulus with the effective web
  W_net: Modulus with the holes
  slender_pipe: A class 4 tube buckles as a shell (EN 1993-1-6), which the program does not cover.
  slender_angle: The program does not cover a class 4 angle in bending.
  d_0: Hole diameter
  t_0: Thickness at the holes
  s_stagger: Stagger of the holes
  p_stagger: Spacing of the lines of holes
  A_net: Net area
  A_f_net: Net area of the tension flange
  holes_ignored: The holes can be ignored
  holes_count: The holes count
  N_pl_Rd: Yield of the gross section
  N_u_Rd: Fracture of the net section
  N_net_Rd: Yield of the net section
  N_t_Rd: Tension resistance
  angle_is_concentric: The force is taken as concentric.
  N_c_Rd: Compression resistance
  M_c_Rd: Moment resistance
  A_v: Shear area
  V_pl_Rd: Shear resistance
  low_shear: Shear does not reduce the moment resistance
  high_shear: The interaction must be checked
  S_y: First moment of half the section
  S_f: First moment of the flange
  z_n: Edge of the web from the centroid
  tau_max: Greatest shear stress
  tau: Shear stress
  sigma_x: Normal stress
  sigma_z: Transverse stress
  sigma_red: Equivalent stress
  rho_shear: Loss of yield strength in the shear area
  W_v: Plastic modulus of the shear area
  N_Rd: Axial resistance
  M_V_Rd: Moment resistance with shear
  M_N_Rd: Moment resistance with axial force
  shear_takes_all: Shear or the holes leave the section no resistance.
  eta_NM: Combined utilisation
  n: Relative axial force
  a_web: Share of the area outside the flanges
  exponent: Exponent
  no_torsion: The program does not cover torsion of steel sections.
  loads_twist: The loads miss the shear centre and twist the beam, which the program does not cover.
  curve: Imperfection factor, curve {0}
  Phi: Auxiliary value
  chi: Reduction factor
  chi_modified: Modified reduction factor
  i: Radius of gyration
  i_min: Least radius of gyration of one part
  lambda_1: Reference slenderness
  lambda_bar: Non-dimensional slenderness
  lambda_bar_eff: Effective slenderness
  N_b_Rd: Buckling resistance
  shear_centre: Shear centre from the centroid
  i_0: Polar radius of gyration
  N_cr_T: Critical force in torsion
  N_cr_flexural: Critical force in flexure
  N_cr_TF: Critical force in flexure with torsion
  N_cr_proof: "Proof: equal to $N_cr_T$"
  beta_coupling: Coupling factor
  a_packings: Spacing of the joints
  needs_packings: The spacing of the packings is not given, so it cannot be shown that the two angles act as one.
  needs_length: The member's length is not given, so only its cross-section is checked.
  eccentric_angle: The eccentricity of the connection can be ignored only in a truss web member with two bolts or more.
  eigenvalue: The critical load factor is the eigenvalue of the whole member, with its real moment diagram and restraints; transverse loads act at {0}.
  level_0: the bottom flange
  level_1: the shear centre
  level_2: the top flange
  uniform_moment_assumed: The places of the restraints are not known, so the lateral check takes the greatest moment as uniform between two of them.
  alpha_cr_LT: Critical load factor
  M_cr: Critical moment
  C_factor: Factor of the moment diagram
  k_ends: End fixity factor
  L_LT: Distance between restraints
  L_c: Distance between restraints
  z_g: Load above the shear centre
  z_j: Mono-symmetry length
  k_c: Correction factor
  i_f_z: Radius of gyration of the compressed flange
  f_shape: Effect of the moment diagram's shape
  held_flange: The compressed flange is held
  no_lateral_buckling: Lateral buckling can be ignored
  lateral_buckling: Lateral buckling must be checked
  not_like_rolled: The section is not equivalent to a rolled one, so the formula of the general case holds.
  M_b_Rd: Buckling resistance moment
  angle_buckles_sideways: The program does not cover lateral-torsional buckling of angles.
  cannot_buckle_sideways: The restraint or the shape of the section rules out lateral-torsional buckling (EN 1993-1-1 6.3.2.1(2)).
  held_flange_is_compressed: In every combination the compressed flange is the top one, which is held all along, so the beam cannot buckle sideways (EN 1993-1-1 6.3.2.1(2)).
  hinges_need_restraint: The program takes the lateral restraint of the hinges (6.3.5) as shown only where both flanges are held all along.
  flange_method_overhang: The flange method does not apply to a cantilever with a free end.
  shear_centre_moves: Only the flange method applies where unequal flanges change along the beam.
  not_doubly_symmetric: Clause 6.3.3 holds only for doubly symmetric sections.
  n_buckling: Utilisation in buckling
  m_buckling: Utilisation in bending
  C_m: Equivalent moment factor
  k_interaction: Interaction factor
  eta_member: Combined utilisation
  web_buckles: Shear buckling must be checked
  web_is_stocky: The web does not buckle in shear
  a_panel: Length of the panel
  k_tau: Shear buckling factor
  lambda_bar_w: Slenderness of the web
  V_bw_Rd: Contribution of the web
  V_bf_Rd: Contribution of the flanges
  V_b_Rd: Shear buckling resistance
  A_f: Effective area of the smaller flange
  M_f_Rd: Moment resistance of the flanges
  M_pl_Rd: Plastic moment resistance
  flanges_help: The flanges have a reserve
  flanges_are_used: The flanges are fully used
  b_f: Flange width that counts
  c_hinges: Distance between the flange hinges
  k_induced: Factor for the use of the flange
  flanges_buckle_in_shear: The program does not cover shear buckling of slender flanges.
  b_st: Width of the flat
  t_st: Thickness of the flat
  b_strip: Web that acts with it
  A_st: Area of the stiffener
  I_st: Second moment of the stiffener
  I_st_min: Second moment required
  A_st_min: Area required
  N_st_Ed: Force in the stiffener
  b_st_max: Greatest width against twisting
  e_post: Distance between the end stiffeners
  needs_support_stiffeners: A slender web needs stiffeners at the supports (EN 1993-1-5 5.1(2)), and none are given.
  needs_stiffener_plate: The size of the stiffeners is not given.
  needs_bearing: A point load stands on the slender web away from a stiffener, and no bearing length is given.
  s_s: Stiff bearing length
  k_F: Buckling factor
  F_cr: Critical force
  m_patch: Auxiliary value
  l_e: Effective length at the end
  l_y: Loaded length
  l_eff: Length over which the force spreads
  F_Rd: Resistance to the transverse force
  plastic_analysis: "Plastic analysis: in each span, hinges of equal moment form at the held ends and in the field. The diagrams and reactions above show the elastic state."
  plastic_needs_gravity: The plastic analysis covers only forces that act downwards.
  x_hinge: Inner hinge from the start of the span
  M_free: Moment there without the end hinges
  M_hinge: Moment of the hinges
  h_0: Distance between the chords
  h_b: Width of a batten
  t_b: Thickness of a batten
  I_1: Second moment of the whole section
  I_half: Second moment for one chord
  I_b: Second moment of one batten
  lambda: Slenderness
  mu: Efficiency factor
  S_v: Shear stiffness
  A_d: Area of one lacing bar
  d_diagonal: Length of a diagonal
  e_0: Bow imperfection
  M_second_order: Second-order moment
  N_half: Force on one chord
  N_ch_Ed: Force in the more loaded chord
  M_ch_Ed: Moment in a chord
  L_chord: Buckling length of a chord
  V_b_Ed: Shear in one batten
  M_b_Ed: Moment in one batten
  N_diagonal: Force in one diagonal
  built_up_out_of_range: Clause 6.4 covers compression with a moment in the plane of the chords, and for closely spaced chords compression alone.
  holes_without_flange: The program does not cover bending of a section that has holes and no flange.
  C_level: Factor for the load level
  weakest_section: The eigenvalue for lateral buckling uses the stiffness of the weakest stretch.
  flat_is_stable: The flats do not twist
  first_order: First-order analysis is enough
  second_order: "Where it is below 10, the analysis is of second order: (II)"
  bearing_matters: Away from a stiffener the web takes a force so great that the length of its bearing decides, and none is given.

revision:
  id: Mark
  date: Date
  description: Change
  author: Author

diff:
  title: Change report
  old: Old
  new: New
  whole: (member)
  combination: Governing combination
  change: Change
  added: added
  removed: removed
  verdicts: Verdicts that flipped
  members: Members added or removed
  inputs: Changed inputs
  utilisations: Utilisations
  values: Values
  none: The two states have the same inputs and results.

homework:
  task_sheet: Task sheet
  feedback: Feedback
  summary: Results of the class
  solution: "Worked solution: {0} ({1})"
  course: Course
  task: Assignment
  name: Name
  code: Code
  deadline: Deadline
  problem: The task
  data: Your data
  choices: Yours to choose
  questions: Questions
  question: Question
  answer: Answer
  unit: Unit
  points: Points
  most: Out of
  grade: Grade
  verdict: Verdict
  result: Result
  reasons: Reasons
  attention: For your attention
  spread: Spread of the grades
  students: Students
  handed_in: Handed in
  mean: Mean of those handed in
  chart: How the answers handed in fared, by question
  grade1: fail (1)
  grade2: pass (2)
  grade3: satisfactory (3)
  grade4: good (4)
  grade5: excellent (5)
  grades: "Grades: {0}."
  from_points: "{0} from {1} points"
  passes: The chosen design passes ({0})
  between: The utilisation lies between {1} and {2} ({0})
  how_to_answer: Write your answers into one of the answer files that come with this sheet, with their units and at least three significant digits.
  answer_file: After each colon write a space, then the number with its unit.
  correct: correct
  follow-through: follows through
  wrong: wrong
  missing: missing
  unreadable: unreadable
  within: Correct. The deviation is {0} (the exact value is {1}, the tolerance {2}).
  within_own: "Correct: the deviation ({0}) comes from rounding earlier values that were accepted. The exact value is {1}."
  follows: "It follows from an earlier slip: your own values give {2}. The deviation is {0} (the right value is {1})."
  outside: Wrong. The deviation is {0} (the right value is {1}, the tolerance {2}).
  guarded_correct: Correct.
  guarded_follow-through: It follows rightly from an earlier slip.
  guarded_wrong: The deviation exceeds the tolerance.
  absurd: Later steps are not followed from this value.
  no_answer: There is no answer.
  cannot_read: "The answer cannot be read: give one number and its unit ({0})."
  no_such_result: The chosen design has no such result.
  cause_sign: "Likely cause: the sign."
  cause_unit: "Likely cause: a unit conversion (a factor of {0})."
  cause_missing_factor: "Likely cause: a missing partial factor."
  cause_other_factor: "Likely cause: the wrong partial factor."
  cause_factor: "Likely cause: a partial factor missing or applied twice ({0})."
  design_is: "The verdict on the chosen design: {0}; its utilisation is {1}. Governing: {2}."
  range_is: The range asked for is {0} to {1}.
  is_met: It is met.
  is_not_met: It is not met.
  not_marked_yet: The teacher has not marked it yet.
  by_teacher: The teacher gave the points.
  grade_by_teacher: The teacher set the grade.
  extra: "Points that the teacher added: {0}."
  choice_missing: "A choice is missing: {0}."
  choice_refused: "A choice is unreadable or not allowed: {0}."
  choice_fails: The chosen design cannot be calculated ({0}).
  marked_against_model: The model solution's value was used in its place.
  own_choices: "Your choices: {0}."
  own_value: "Your value: {0}."
  right_working: The right working
  own_working: With your earlier values
  not_handed_in: Nothing was handed in.
  not_read: The file handed in cannot be read.
  broken: "The file handed in cannot be read: {0} ({1})."
  not_asked: "There is no such question, so it does not count: {0}."
  unknown: "This belongs to no student of the roster: {0}."
  duplicate: "There are duplicate submissions. Marked: {0}; left out: {1}."
  other_code: "The file {0} names another student's code: {1}."
  lookalike: "The answers fit the data of {0} better: {1} of them agree with those, and {2} with the student's own."
  other_value: "The project does not use the assigned data: {0} is {1} instead of {2}."
  other_factors: The project does not use the assigned factors in the load case {0}.
  other_fact: "The project departs from the assignment in {0}: {1}."
  fact_type: the member's type
  fact_spans: the spans
  fact_materials: the materials
  fact_loads: the loads or the supports
  not_followed: With other data, nothing is given for following through.
  too_many_files: Only the first {0} files were looked at.
  unconfirmed: "The assigned value is not found in the project: {0}."
  fact_forces: the kind of supports or the arrangement of the loads
  fact_settings: "the settings of a check ({0})"
  fact_section: section or cover
  partial: partial credit
  other_variant: "The answer file was made for other data: the assignment changed since, or the file is someone else's."

use:
  A: dwellings, floors
  A_stairs: dwellings, stairs
  A_balcony: dwellings, balconies
  B: offices
  C1: congregation with tables
  C2: congregation with fixed seats
  C3: congregation without obstacles
  C4: physical activities
  C5: large crowds
  D1: retail shops
  D2: department stores
  E1: storage
  F: vehicles up to 30 kN
  G: vehicles up to 160 kN
  H: roofs for maintenance only

layer:
  reinforced-concrete: Reinforced concrete
  concrete: Concrete
  lightweight-concrete: Lightweight concrete
  screed: Cement screed
  lime-cement-plaster: Lime-cement plaster
  gypsum-plaster: Gypsum plaster
  granite: Granite
  limestone: Dense limestone
  sand: Sand
  gravel: Gravel
  softwood: Softwood
  hardwood: Hardwood
  plywood: Plywood
  osb: OSB
  steel: Steel
  aluminium: Aluminium
  glass: Glass
  bitumen: Bitumen
  asphalt: Asphalt
  water: Water
  ceramic-tile: Ceramic tiles
  plasterboard: Plasterboard
  solid-brick: Solid brickwork
  hollow-brick: Hollow brickwork
  aerated-concrete: Aerated concrete
  mineral-wool: Mineral wool
  polystyrene: Polystyrene foam
  soil: Soil

ec1:
  layer: Layer
  layers: "The weights of the layers: thickness times unit weight"
  g_w: Weight per length of wall
  l_w: Length of the walls
  A: Loaded area
  g_walls: The walls, spread out
  g_k: Weight of the build-up
  g_k_plan: Weight per area of the plan
  alpha: Pitch of the roof
  g_p: Weight of movable partitions
  q_p: Load that stands for them
  category: "Category of use: {0} ({1})."
  q_k: Distributed imposed load
  Q_k: Concentrated imposed load
  alpha_A: Reduction for the area
  alpha_n: Reduction for the storeys
  q_k_A: Reduced imposed load
  q_k_n: Reduced imposed load
  n: Number of storeys
  not_both_reductions: The reduction for the storeys goes neither with that for the area nor with a $psi$ factor (EN 1991-1-1 3.3.2(2)).
  altitude: Altitude
  s_k: Snow load on the ground
  C_e: Exposure coefficient
  C_t: Thermal coefficient
  mu: Shape coefficient
  s: Snow load on the roof
  s_low: The lighter side when drifted
  s_Ad: Accidental snow load
  terrain: "Terrain category: {0}."
  h: Height of the building
  h_p: Height of the parapet
  v_b_0: Fundamental wind speed
  c_dir: Directional factor
  c_o: Orography factor
  z_0: Roughness length
  z_min: Least height
  v_b: Basic wind speed
  z_e: Reference height
  k_r: Terrain factor
  c_r: Roughness factor
  v_m: Mean wind speed
  I_v: Turbulence intensity
  q_peak: Peak velocity pressure
  w_i: Internal pressure
  direction0: Wind across the length
  direction90: Wind along the length
  b: Size across the wind
  d: Size along the wind
  e: Scale of the zones
  r: Height over depth
  zone: Zone
  zones: Wind pressure by zone in kN/m²; pressure is positive and suction negative

frame:
  frame_model: A plane, linearly elastic structure of bars, whose nodes are held out of its plane.
  truss_model: A plane truss with pinned joints; every load acts on the nodes.
  cracked: The analysis allows for cracking by multiplying the bending stiffness of the concrete bars above by $0.4 / gamma_cE$ (EN 1992-1-1 H.1.2(3)).
  uncracked: The concrete bars have the stiffness of their uncracked sections.
  group: Group
  group_top: top chord
  group_bottom: bottom chord
  group_diagonals: diagonals
  group_posts: posts
  group_web: web members
  bar: Bar
  bars: Bars
  section: Section
  sections: The sections, stiffnesses and weights of the bars
  given_stiffness: given stiffness
  self_weight: The weight of the bars joins the load case {0}.
  loads: Loads
  direction: Direction
  down: downwards
  projected: downwards, on plan
  normal: normal to the bar
  x: to the right
  z: upwards
  clockwise: clockwise
  settlement: Settlement
  height: Height of the frame
  columns: Columns that count
  alpha_h: Factor for the height
  alpha_m: Factor for the columns
  phi: Sway imperfection
  imperfection: In the ultimate combinations each vertical load comes with a horizontal one of $phi$ times its size, to the right (+ φ) or the left (− φ).
  critical: The combination with the least critical load factor is {0}.
  collapses: Under some combination the frame has no second-order equilibrium, so no forces can be given.
  forces: The extreme ultimate forces of the bars, in kN and kNm
  combination_of: Combination for {0}
  reactions: Reactions by load case and their design extremes, in kN and kNm; below them the proof of equilibrium, with moments about the origin
  rows: The forces come from the analysis of the structure, and each row holds forces that act together.
  checks_of: "Checks of the bars: {0}"
  group_table: The bars of the group; the governing one is worked below
  not_checked: Only the forces of these bars were worked.
  needs_imperfection: Without the sway imperfection a bar's length is not its buckling length, and none is given.
  beam_is_a_column: This bar is reinforced as a beam, but is compressed enough to need its second-order effects.
  movement: Movement
  ends_move: One end of the bar is not supported, so its sag between its ends is not its deflection.
  parts: The lengths between nodes and the masses of the bars
  needs_length: The frame is sensitive to second-order effects, so the concrete column needs a buckling length.
  needs_bow: "The bow imperfection of a heavily compressed bar is not calculated: give its sway buckling length."
  soft_truss: The truss as a whole is sensitive to second-order effects, and its imperfection is not calculated.

prestress:
  phi_p: Diameter of a strand
  A_p_1: Area of a strand
  f_pk: Tensile strength
  f_p01k: 0.1 % proof stress
  f_pd: Design strength
  E_p: Modulus of elasticity
  rho_1000: Relaxation in 1000 hours
  A_p: Area of the tendons
  mu_p: Relative stress
  t_c: Age of the concrete
  f_ck_t: Compressive strength at that age
  beta_cc: Strength gained by that age
  f_ctm_t: Tensile strength at that age
  E_cm_t: Modulus at that age
  sigma_p_max: Stress at the jack
  Delta_s: Slip of the wedges
  L_bed: Length of the bed
  Delta_T: Rise of the temperature
  t_T: Duration of heat curing
  t_eq: Equivalent time of relaxation
  mu: Coefficient of friction
  k_w: Wobble per metre
  Delta_sigma_sl: Loss by wedge slip
  Delta_sigma_theta: Loss by heat curing
  Delta_sigma_r_0: Relaxation until transfer
  Delta_sigma_mu: Loss by friction
  Delta_sigma_el: Loss by elastic shortening
  Delta_sigma_pr: Relaxation in 500 000 hours
  Delta_sigma_csr: Creep, shrinkage and relaxation together
  k_cs: Factor of the concrete's recovery
  sigma_p_0: Stress before release
  sigma_p_anchored: Stress after anchoring
  sigma_sl: Level that the slip mirrors in
  theta: Angle from the jack
  x_j: Distance from the jack
  sigma_c_mean: Mean concrete stress at the tendons
  sigma_c_p: Concrete stress at the tendons
  e_p: Eccentricity of the tendons
  M_g: Own weight, with any secondary moment
  M_qp: Quasi-permanent moment, with any secondary one
  sigma_pm_0: Initial stress
  sigma_pm_t: Final stress
  P_m_0: Initial prestress
  P_m_t: Final prestress
  nonlinear_creep: The sustained compression is high, so creep is non-linear.
  eta_1: Bond conditions
  alpha_1: Kind of release
  f_bpt: Bond stress at release
  l_pt: Transmission length
  l_pt_1: Its lower design value
  l_pt_2: Its upper design value
  f_bpd: Bond strength for anchorage
  z_c: Depth of the centroid
  I_c: Second moment of the concrete
  W_sup: Section modulus at the top
  W_inf: Section modulus at the bottom
  strands: "{0} strands"
  tendon: tendon {0}, {1} strands
  height: Height [mm]
  order: Order
  equivalent_loads: "The prestress acts by its equivalent loads: the second derivative of the primary moment, and the couples at the ends. The secondary moment is what they cause beyond the primary one."
  M_loads: Moment of the loads
  M_shifted: Moment of the shifted envelope
  V_loads: Shear of the loads
  M_sec: Secondary moment
  V_sec: Secondary shear
  P_k: Characteristic prestress
  M_c: Moment on the concrete
  sigma_sup: Stress in the top fibre
  sigma_inf: Stress in the bottom fibre
  uncracked: The section does not crack.
  cracked: The section cracks.
  sigma_c: Greatest compression in the concrete
  sigma_ct: Greatest tension in the concrete
  sigma_s: Stress in the bars
  own_weight: own weight and prestress
  needs_lifting: The lifting points are not given.
  lifted: "{0} × own weight, lifted {1} from the ends"
  Delta_sigma_p: Gain under the loads
  z_d: From the centroid to the fibre
  sigma_M: Tension from the loads
  sigma_P: Compression from the prestress
  epsilon_edge: Strain of the stretched face
  l_x: Distance from the end
  sigma_p_Rd: Greatest stress in the tendons
  epsilon_p_0: Prestrain
  crushed: The concrete cannot balance the tendons.
  F_p: Force in a tendon
  F_s: Force in a layer of bars
  A_cc: Area of the stress block
  z_cc: Depth of its centroid
  F_c: Force in the concrete
  Sigma_F: Sum of the steel's forces, which balances it
  needs_anchorage: The anchor plate and the links of the end zone are not given.
  a_p: Depth of the anchor plate
  P_d: Force at the anchorage
  T_Ed: Splitting force
  A_links: Area of the links
  T_Rd: Resistance of the links
  b_w: Nominal width of the web
  alpha_p: Slope of the tendons
  S: First moment
  z_w: From the centroid to the fibre
  V_uncracked: Resistance of the uncracked web
  uncracked_in_bending: Bending does not crack the beam here.
  A_s_end: Bottom bars at the support
  F_E: Force to anchor
  F_tie: Force of the anchored steel
  w_q: Deflection from the loads
  w_p: Deflection from the prestress
  w_cs: From shrinkage and cracks
  w: Total deflection
  magnel: The four lines bound the stresses of the faces at transfer and under the characteristic loads, at $x$ = {0}.
  magnel_empty: "The feasible region is empty: no force and eccentricity keep this section uncracked and within its stress limits."
  magnel_inside: The chosen prestress lies in the feasible region.
  magnel_outside: "The chosen prestress lies outside the region: the section cracks or exceeds a stress limit. The checks above decide on that."
  condition1: transfer, tension at the top
  condition2: transfer, compression at the bottom
  condition3: service, compression at the top
  condition4: service, tension at the bottom
  chosen: chosen
  phi_duct: Diameter of the strand or duct
  c_p: Cover of the tendon
  b_p: Width at the tendon
  c_p_req: Cover needed
  b_req: Width needed
  outline: the beam
  sigma_fibre: Compression at the fibre
  A_n: Area without the empty ducts
  z_n: Depth of its centroid
  I_n: Its second moment
  M_n: Moment about that centroid
  n_p: Strands that act in the bottom chord
