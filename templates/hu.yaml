# The Hungarian wording of the report. {0} stands for a value, and $...$ for a formula.

front:
  title: Statikai számítás
  contents: Tartalomjegyzék
  drawings: Tervjegyzék
  opening: Összefoglalás és kiindulási adatok
  signature_sheet: Aláírólap
  works: Építési tevékenység
  name_of_works: Megnevezés
  address: Az építés helye
  site: Ingatlan, helyrajzi szám
  document: Munkarész
  document_name: Tartószerkezeti munkarész, erőtani számítás
  client: Építtető
  designer: Tartószerkezeti tervező
  office: Tervezőiroda
  name: Név
  postal_address: Cím
  licence: Jogosultsági szám
  contact: Elérhetőség
  number: Munkaszám
  date: Kelt
  dated: "Kelt:"
  declaration: Tervezői nyilatkozat
  declaration_law: Az építőipari kivitelezési tevékenységről szóló 191/2009. (IX. 15.) Korm. rendelet 22/A. § (1) bekezdése alapján kijelentem, hogy az általam tervezett tartószerkezeti műszaki megoldás megfelel a magyar építészetről szóló 2023. évi C. törvény 181. § (2) bekezdésében és 184. §-ában meghatározott követelményeknek.
  declaration_standards: A számítás a kiindulási adatok között megadott szabványok, terhek és paraméterek alapján készült. A tervezéshez szükséges jogosultsággal rendelkezem.
  revisions: Módosítások

cover:
  pass: A vizsgált szerkezeti elemek minden elvégzett vizsgálatra megfelelnek.
  fail: "Nem felel meg: legalább egy vizsgálat nem teljesül."
  incomplete: "A számítás hiányos: legalább egy szükséges vizsgálat nem készült el."
  info: A számítás nem tartalmaz ellenőrzést.
  extract: "Kivonat a teljes számításból. Csak a következő elemeket tartalmazza: {0}."
  abridged: Rövidített változat, a részletes levezetések nélkül.
  since: "A margón vonal jelöli, ami ehhez a változathoz képest új vagy módosult: {0}. A törölt részeket vonal nem jelöli."

drawing:
  number: Rajzszám
  title: Megnevezés
  scale: Méretarány

month:
  date: "{0}. {1} {2}."
  m1: január
  m2: február
  m3: március
  m4: április
  m5: május
  m6: június
  m7: július
  m8: augusztus
  m9: szeptember
  m10: október
  m11: november
  m12: december

unit:
  day: nap

function:
  tan: tg
  cot: ctg
  asin: arcsin
  acos: arccos
  atan: arctg
  log10: lg
  round: kerekít
  if: ha

subscript:
  req: szüks
  prov: alk
  kar: kar
  var: es
  left: bal
  right: jobb
  class: osztály
  perp: ⊥
  par: ∥
  web: gerinc
  snow: hó
  wind: szél
  slab: lemez
  main: fő
  secondary: elosztó
  concrete: vb
  steel: acél
  column: oszlop
  link: kengyel
  gap: hézag
  aggregate: szem
  transfer: ráeng
  low: fél
  total: teljes
  variable: es
  air: lev
  bed: pad

clause:
  table: "{0}. táblázat"
  table_short: "{0}. tábl."
  annex: "{0} melléklet"
  annex_short: "{0} mell."

source:
  analysis: statikai váz
  solver: iteráció
  catalog: katalógus
  geometry: geometria
  default: alapérték
  recalled: mint fent
  annex: nemzeti paraméter

verdict:
  pass: Megfelel
  fail: Nem felel meg
  incomplete: Hiányos
  info: Tájékoztató
  not_checked: Nem vizsgált
  elsewhere: Külön igazolva
  missing: E vizsgálat nélkül az elem igazolása hiányos.
  taken_over: "A tervező külön igazolja: {0}"

summary:
  pass: Minden vizsgált elem megfelel.
  fail: "Nem felel meg: {0}."
  incomplete: "Szükséges vizsgálat hiányzik a következő elemeknél: {0}."
  info: A számítás nem tartalmaz ellenőrzést.
  elsewhere: "A tervező egyes vizsgálatokat e számításon kívül igazol a következő elemeknél: {0}."

heading:
  summary: Az eredmények összefoglalása
  description: Műszaki leírás
  basis: Kiindulási adatok
  warnings: Figyelmeztetések
  standards: Alkalmazott szabványok
  materials: Anyagminőségek
  variables: Alapadatok
  load_cases: Teheresetek
  combinations: Teherkombinációk
  load_path: Teherátadás
  parameters: Nemzeti paraméterek
  scope: A számítás hatálya
  model: Statikai váz
  section: Keresztmetszet és anyagjellemzők
  loads: Terhek
  forces: Igénybevételek
  strength: Szilárdsági vizsgálatok
  stability: Stabilitási vizsgálatok
  serviceability: Használhatósági vizsgálatok
  detailing: Szerkesztési szabályok
  after: Kiegészítő számítások
  not_checked: Amire a számítás nem terjed ki
  design: A tervezés eredménye
  reinforcement: Vasalás és acélkimutatás
  stress_states: Feszültségi állapotok
  strength_and_stability: Szilárdsági és stabilitási vizsgálatok
  length_chart: A leghosszabb stabil oszlop
  geometry_and_materials: Geometria és anyagjellemzők
  comparison: Az előírások összehasonlítása
  for_comparison: "Összehasonlításul: {0}"
  parts: Anyagkimutatás
  joint: A kapcsolat kialakítása
  splice_flanges: Az övek illesztése
  splice_web: A gerinc illesztése
  whole_section: A teljes keresztmetszet
  validity: Érvényességi tartomány
  prestress: Feszítés
  losses: Feszítési veszteségek
  secondary: Másodlagos nyomatékok
  early_stages: Ráengedés, emelés és szállítás
  magnel: Magnel-diagram
  welds: Varratok

basis:
  annex_HU: A számítás az alábbi, a hazai gyakorlatot követő értékeket használja; ahol hazai érték nem állt rendelkezésre, ott a szabvány ajánlott értékét. Egyezésüket a hatályos nemzeti mellékletekkel a tervező ellenőrzi.
  annex_EN: A számítás az Eurocode-ok alábbi ajánlott értékeit használja, nemzeti melléklet nélkül.
  overridden: egyedi
  scope: A számítás csak a felsorolt elemekre és az azoknál bemutatott vizsgálatokra vonatkozik. Nem terjed ki a tűzhatásra, a földrengésre, a fáradásra, a rezgésekre, az építési állapotokra, az alapozásra és az építmény egészének merevítésére, kivéve, ha valamelyik fejezet ezt külön tárgyalja.

appendix:
  title: "Függelék: útmutató az ellenőrzéshez"
  digits: A számítás közbenső kerekítés nélkül készül, az eredmények négy értékes jeggyel szerepelnek. A behelyettesített számokból a közölt eredmény 0,5 százalékon belül visszakapható. A megfelelésről mindig maga az összehasonlítás dönt, nem a kerekített kihasználtság.
  signs: Pozitív a lefelé ható teher, a húzó normálerő és az alul húzást okozó nyomaték. A nyomatéki ábrák a húzott oldalon vannak. A rajzok mértékegység nélküli méretei milliméterben értendők.
  program: A számítást a statika program {0} változata készítette. A bemenő adatokért és az eredmények értékeléséért a tervező felel.
  fingerprint: "A forrásfájlok ujjlenyomata, amely minden oldal alján szerepel: {0}."

column:
  id: Jel
  member: Megnevezés
  strength: Szilárdság
  stability: Stabilitás
  serviceability: Haszn.
  detailing: Szerk.
  own: Egyedi
  governing: Mértékadó vizsgálat
  verdict: Eredmény
  check: Vizsgálat
  comparison: Feltétel
  utilisation: Kihaszn.
  place: Hely
  combination: Kombináció
  case: Tehereset
  title: Megnevezés
  remark: Megjegyzés
  limit_state: Határállapot
  symbol: Jel
  value: Érték
  characteristic_value: Karakterisztikus érték
  effect: Igénybevétel
  support: Támasz
  standard: Szabvány
  subject: Tárgy
  material: Anyag
  grade: Minőség
  properties: Jellemzők
  origin: Forrás
  rests_on: Alátámasztó elem
  mark: Jel
  diameter: Ø [mm]
  count: Darab
  length: Hossz [m]
  total_length: Összhossz [m]
  mass: Tömeg [kg]
  anchorage_bottom: Lehorgonyzás alul
  lap_bottom: Toldás alul
  anchorage_top: Lehorgonyzás felül
  lap_top: Toldás felül

table:
  caption: "{0}. táblázat: {1}"
  summary: Az elemek legnagyobb kihasználtsága vizsgálatcsoportonként; a stabilitás a felemelkedést is tartalmazza
  checks: Az elem vizsgálatai
  places: "{0} – az összes vizsgált hely"
  standards: Szabványok
  materials: Anyagok
  parameters: A felhasznált nemzeti paraméterek
  load_cases: Teheresetek, biztonsági és kombinációs tényezők
  combinations: A kombinációk képzése
  loads: Terhek; a helyek a tartó bal végétől mérve
  extremes: Az igénybevételek szélsőértékei teherbírási határállapotban
  reactions: "Támaszerők [kN]: karakterisztikus értékek teheresetenként, teljes leterheléssel, és a tervezési szélsőértékek"
  bar_forces: Az acélbetétek erői; a nyomaték a betonkeresztmetszet súlypontjára vonatkozik
  six_points: A közelítő teherbírási vonal pontjai
  characteristic_forces: Az igénybevételek karakterisztikus értéke
  design_forces: Az egyidejű igénybevételek
  extreme_forces: A szélsőértéket adó igénybevételek; a vizsgálatok minden sorra kiterjednek (összesen {0})
  curvature: Görbület és lehajlás a nyílás tizedeiben
  schedule: Acélkimutatás
  schedule_per_metre: Acélkimutatás 1 m széles sávra
  anchorage: Lehorgonyzási és toldási hosszak [mm]
  punching_codes: Ellenállások az egyes előírások szerint; az eredményről az első dönt
  components: Az alkotóelemek ellenállása
  stressing_order: Rugalmas veszteség a feszítés sorrendjében
  prestress: A feszítés a tartó mentén
  equivalent_loads: Helyettesítő terhek a végállapotban; a koncentrált erő a szakasz elején hat, a lefelé mutató a pozitív
  secondary: Elsődleges és másodlagos nyomatékok, másodlagos támaszerők

figure:
  caption: "{0}. ábra: {1}"
  model: Statikai váz
  model_restrained: Statikai váz; × jelöli a közbenső oldalirányú megtámasztásokat
  loads: A terhek karakterisztikus értéke teheresetenként
  envelopes: Nyomatéki és nyíróerő-burkolóábra teherbírási határállapotban
  deflection_kar: A lehajlás burkolóábrája karakterisztikus kombinációban
  load_path: "A terhek útja: melyik elem melyikre támaszkodik"
  section: Keresztmetszet
  sections: A vizsgált keresztmetszetek
  column_section: Keresztmetszet; az $y$ tengely vízszintes, a $z$ függőleges
  state_I: Nyúlások és feszültségek az I. feszültségi állapotban
  state_II: Nyúlások és feszültségek a II. feszültségi állapotban
  state_III: Nyúlások és feszültségek a III. feszültségi állapotban
  interaction: Teherbírási vonal a mértékadó igénybevételekkel
  moment_curvature: Nyomaték–görbület ábra; E az egyensúly határhelyzete
  moment_resistance: Az eltolt nyomatéki burkolóábra és a határnyomatéki ábra (vastag vonal), tartós tervezési állapotban
  shear_resistance: A redukálatlan nyíróerő-burkolóábra és a határnyíróerő-ábra (vastag vonal), tartós tervezési állapotban
  deflection_qp: A lehajlás burkolóábrája kvázi-állandó kombinációban
  elevation: Vasalási vázlat a kirajzolt hosszvasakkal
  punching_plan: Alaprajz az átszúródási vonalakkal
  punching_limits: Az átszúródási teherbírás felső korlátja a vashányad függvényében
  effective_section: Hatékony keresztmetszet; a fehér részek nem dolgoznak
  built_up: Az oszlop keresztmetszete és egy mezője
  snow: A hóteher három elrendezése, kN/m²
  wind: A tető és a falak zónái alaprajzban; alul az oldalfal
  frame: A keret statikai váza; a szaggatott vonal a pozitív nyomaték húzott oldala
  truss: A rácsos tartó hálózata
  frame_loads: A terhek karakterisztikus értéke teheresetenként, önsúly nélkül, kN és kN/m
  frame_envelope: "{0} burkolóábrája"
  deflected: "Nagyított alakváltozás; kombináció: {0}"
  joint: A kapcsolat kialakítása
  tendons: A feszítőbetétek vonalvezetése, torzított léptékben
  prestress: A feszítőerő a tartó mentén
  camber: Alakváltozás ráengedéskor és a végállapotban, mm
  magnel: Magnel-diagram; a megengedett tartomány szürke
  cracked_stresses: A beton feszültségei a berepedt keresztmetszetben
  uncracked_stresses: A beton feszültségei a repedésmentes keresztmetszetben
  shifted_section: Hatékony keresztmetszet; a fehér részek nem dolgoznak, az eredeti súlyvonal szaggatott

place:
  span: "{0}. nyílás"
  support: "{0}. támasz"
  left_end: bal tartóvég
  right_end: jobb tartóvég
  left: balra
  right: jobbra
  use: "{0}. alkalmazás"
  bottom: alsó oldal
  top: felső oldal
  y: $y$ tengely
  z: $z$ tengely
  u: $u$ tengely
  v: $v$ tengely
  panel: "{0}. gerincmező"
  stiffener: "{0}. borda"
  load: "{0}. koncentrált erő"
  loads: "{0}. erőcsoport"
  plate: alaplemez
  covers: hevederek
  weaker_cover: a gyengébb oldali heveder kétszer
  flanges: övek
  web: gerinc
  beam: gerenda
  chord: övrúd
  brace: "{0}. rácsrúd"
  gap: hézag
  tendon: "{0}. feszítőbetét"

type:
  sheet: Egyedi számítás
  beam: Gerenda igénybevételei
  rc-beam: Vasbeton gerenda
  rc-slab: Egy irányban teherviselő vasbeton lemez
  rc-section: Vasbeton keresztmetszet
  rc-column: Vasbeton oszlop
  rc-punching: Átszúródás
  steel-beam: Acélgerenda
  steel-member: Acélrúd
  steel-built-up-column: Osztott szelvényű acéloszlop
  build-up: Rétegrend és súlyelemzés
  imposed: Hasznos teher
  snow: Hóteher
  wind: Szélteher
  frame: Síkbeli keret
  truss: Rácsos tartó
  bolted-splice: Csavarozott kapcsolat
  beam-splice: Hevederes gerendaillesztés
  end-plate: Homloklemezes kapcsolat
  welded-joint: Hegesztett kapcsolat
  truss-joint: Rácsos tartó csomópontja
  prestressed-beam: Feszített vasbeton gerenda

case:
  permanent: állandó teher
  imposed: hasznos teher {0}
  snow: hóteher
  wind: szélteher
  temperature: hőmérsékleti hatás
  accidental: rendkívüli hatás
  patterned: nyílásonként változhat
  group: "kizáró csoport: {0}"
  action: "közös hatás: {0}"

rule:
  6_10.name: Teherbírási
  6_10.sum: Σ $gamma_G * G_k + gamma_Q * Q_k_1$ + Σ $gamma_Q * psi_0_i * Q_k_i$
  6_10.clause: (6.10)
  6_10a.name: Teherbírási (a)
  6_10a.sum: Σ $gamma_G * G_k$ + Σ $gamma_Q * psi_0_i * Q_k_i$
  6_10a.clause: (6.10a)
  6_10b.name: Teherbírási (b)
  6_10b.sum: Σ $xi * gamma_G * G_k + gamma_Q * Q_k_1$ + Σ $gamma_Q * psi_0_i * Q_k_i$
  6_10b.clause: (6.10b)
  6_11b.name: Rendkívüli
  6_11b.sum: Σ $G_k + A_d + psi_1_1 * Q_k_1$ + Σ $psi_2_i * Q_k_i$
  6_11b.clause: (6.11b)
  equ.name: Helyzeti állékonyság
  equ.sum: Σ $gamma_G_dst * G_k_dst$ + Σ $gamma_G_stb * G_k_stb + gamma_Q * Q_k_1$ + Σ $gamma_Q * psi_0_i * Q_k_i$
  equ.clause: A1.2(A)
  6_14b.name: Karakterisztikus
  6_14b.sum: Σ $G_k + Q_k_1$ + Σ $psi_0_i * Q_k_i$
  6_14b.clause: (6.14b)
  6_15b.name: Gyakori
  6_15b.sum: Σ $G_k + psi_1_1 * Q_k_1$ + Σ $psi_2_i * Q_k_i$
  6_15b.clause: (6.15b)
  6_16b.name: Kvázi-állandó
  6_16b.sum: Σ $G_k$ + Σ $psi_2_i * Q_k_i$
  6_16b.clause: (6.16b)
  how: Sorban mindegyik esetleges hatás szerepel kiemelt hatásként. A kedvező esetleges terhek elmaradnak, a kedvező állandó terhek az alsó biztonsági tényezőt kapják. A kombinációk jelölésében a tehereset utáni zárójel a terhelt nyílásokat sorolja fel; zárójel nélkül a teher a teljes tartón hat.

check:
  combination: "Mértékadó kombináció:"
  utilisation: "kihasználtság:"
  greatest_utilisation: "legnagyobb kihasználtság:"
  own: Ellenőrzés
  uplift: Helyzeti állékonyság, felemelkedés
  design: Tervezés
  resistance: Teherbírás
  bending: Hajlítás
  bending_sagging: Hajlítás
  bending_hogging: Hajlítás
  bending_biaxial: Ferde hajlítás
  moment_envelope: Határnyomatéki ábra, vaselhagyás
  shear: Nyírás
  shear_sideways: Oldalirányú nyírás
  torsion: Csavarás
  deep_beam: Faltartó vagy rövid konzol
  crack_width: Repedéstágasság
  crack_width_sagging: Repedéstágasság
  crack_width_hogging: Repedéstágasság
  sustained_stress: Betonfeszültség tartós teherre
  stress_limits: Feszültségek korlátozása
  deflection: Lehajlás
  deflection_integration: Lehajlás a görbület integrálásával
  deflection_span_to_depth: A támaszköz és a hasznos magasság aránya
  bar_area: Legkisebb és legnagyobb vasalás
  bar_spacing: Az acélbetétek elhelyezése
  slab_spacing: A fővasak legnagyobb távolsága
  distribution_bars: Elosztó vasalás
  stirrup_rules: A kengyelezés szabályai
  torsion_rules: A csavarási vasalás szabályai
  end_anchorage: Lehorgonyzás a tartóvégen
  end_fixity: Részleges befogás
  cover: Betonfedés
  column: Külpontos nyomás
  column_biaxial: Ferde külpontos nyomás
  column_bars: Nyomott elem hosszvasalása
  column_links: Az oszlop kengyelezése
  wall: Falszerű keresztmetszet
  punching: Átszúródás
  upward_punching: Átszúródás felfelé
  integrity: Integritási vasalás
  tension: Húzás
  compression: Nyomás
  interaction: Az igénybevételek kölcsönhatása
  interaction_shear: Hajlítás és nyírás kölcsönhatása
  yield_criterion: Összetett feszültségállapot
  neck_welds: Nyakvarratok
  bending_plastic: Hajlítás képlékeny csuklókkal
  plastic_analysis: Képlékeny erőtani számítás
  no_hinge_in_service: Képlékeny csukló kizárása használati teherre
  deflection_variable: Lehajlás az esetleges terhekből
  stability: Stabilitás
  flexural_buckling: Kihajlás
  torsional_buckling: Elcsavarodó kihajlás
  lateral_torsional_buckling: Kifordulás
  beam_column: Nyomott-hajlított rúd stabilitása
  eccentric_angle: Egyik szárán bekötött nyomott szögacél
  packings: A béléslemezek távolsága
  shear_buckling: Nyírási horpadás
  shear_buckling_interaction: Nyírási horpadás és hajlítás
  flange_induced_buckling: Az öv okozta gerinchorpadás
  stiffener: Közbenső merevítőborda
  end_post: Támasz feletti merevítőborda
  patch_loading: Beroppanás
  patch_loading_load: Beroppanás koncentrált erő alatt
  patch_loading_support: Beroppanás a támasznál
  chord_buckling: Az övrúd kihajlása
  chord_bending: Az övrúd nyomása és hajlítása
  batten: Hevederek
  lacing: Rácsrudak
  panels: A mezők száma
  moment_transfer: Nyomatékátadás
  global_stability: A keret globális stabilitása
  sway: Kilengés
  sway_movement: Vízszintes eltolódás
  bolts: Csavarok nyírása és palástnyomása
  bolt_tension: Csavarok húzása
  slip: Megcsúszás
  net_section: Gyengített keresztmetszet
  plate_stresses: Lemez feszültségei
  block_tearing: Együttes kiszakadás
  plate_bending: Lemez hajlítása
  plate_shear: Lemez nyírása
  web_shear: Gerinc nyírása
  least_distances: Legkisebb csavartávolságok
  greatest_distances: Legnagyobb csavartávolságok
  joint_moment: A kapcsolat nyomatéki ellenállása
  welds: Varratok
  flange_welds: Övvarratok
  web_welds: Gerincvarratok
  weld_sizes: Legkisebb varratméretek
  weld_eccentricity: Egyoldali varrat külpontossága
  parent_metal: Alapanyag
  validity: Érvényességi feltételek
  joint_eccentricity: Csomóponti külpontosság
  brace_joint: A rácsrúd bekötése
  chord_gap: Az övrúd a hézagban
  brace_welds: A rácsrúd varrata
  tendon_stress: A feszítőacél feszültsége feszítéskor
  tendon_service: A feszítőacél feszültsége használatban
  transfer: Feszültségek ráengedéskor
  lifting: Feszültségek emeléskor és szállításkor
  decompression: Dekompresszió
  camber: Felhajlás ráengedéskor
  brittle_failure: Ridegtörés elleni biztonság
  splitting: A tartóvég hasadása
  tendon_room: A feszítőbetétek fedése és távolsága
  weld_sizes_greatest: Legnagyobb gyökméret
  staggered_distances: Az eltolt csavarsorok legkisebb távolságai

cell:
  since: mivel
  solve: Keressük {0} értékét {2} és {3} között úgy, hogy {1} teljesüljön.
  left_side: "Visszahelyettesítés: bal oldal"
  right_side: "Visszahelyettesítés: jobb oldal"
  first_row: "A táblázat első sorának számítása:"
  concrete: "Beton: {0}."
  rebar: "Betonacél: {0}."
  steel: "Szerkezeti acél: {0}."

warning:
  comma: "A vessző itt tizedesjel: {0} értéke {1}. Ezres tagolás esetén a helyes alak {2}."
  implausible: "Szokatlan érték: {0} = {1}; a szokásos tartomány {2} – {3}."
  unused_case: "Egyetlen elemet sem terhel ez a tehereset: {0}."
  nothing_to_take_over: "Nincs ilyen elmaradt vizsgálat, ezért a külön igazolás hatástalan: {0}."
  flat_strut: $cot_theta$ nagyobb, mint {0}, a nemzeti melléklet 2007-es tervezetének felső korlátja.
  column_in_tension: Az oszlop egyik kombinációban sem nyomott; a nyomóerő előjele negatív.
  replaced: "Ez a cella felülírja a következők korábbi értékét: {0}."
  text_among_values: "Ez a bejegyzés nem mennyiség, ezért szövegként szerepel a táblázatban: {0}."
  high_snow: "1000 m felett a hóteher kombinációs tényezői nagyobbak: a teheresetben meg kell adni a {0} értéket."

beam:
  under: "Mértékadó kombináció: {0}"
  reaction_of: "{0} támaszereje ({1})"
  strip: A terhek és az igénybevételek 1 m széles lemezsávra vonatkoznak.
  no_self_weight: A számítás az önsúlyt külön nem adja hozzá a megadott terhekhez.
  load_of: Teher, {0} tehereset
  whole_length: teljes hossz
  line_load: Megoszló teher
  point_load: Koncentrált erő
  moment_load: Koncentrált nyomaték
  analysis: Az igénybevételek lineárisan rugalmas számításból származnak, nyomatékátrendezés nélkül.
  sum_of_reactions: Σ támaszerő
  sum_of_loads: Σ teher
  tied_down: "Lehorgonyzott támasz ({0}): a lehorgonyzást legalább {1} húzóerőre kell méretezni."
  lifts: A támasz felemelkedik, ezért le kell horgonyozni.
  reduced: "{0}; a hasznos teherre {1}"

actions:
  g_0: Önsúly
  R_dst: Felemelő hatások
  R_stb: Leterhelő hatások

mechanics:
  span: Támaszköz
  cantilever: Konzolhossz
  EI: Hajlítási merevség
  x: A keresztmetszet helye
  p: Kombinált megoszló teher
  F: Kombinált koncentrált erő
  M_load: Kombinált terhelő nyomaték
  R_left: Bal oldali támaszerő
  M_k: Nyomaték a teheresetből
  V_k: Nyíróerő a teheresetből
  EIw_k: Lehajlás $EI$-szerese a teheresetből
  M_Ed_max: Legnagyobb nyomaték
  M_Ed_min: Legnagyobb negatív nyomaték
  V_Ed_max: Legnagyobb nyíróerő
  M_Ed: Mértékadó nyomaték
  V_Ed: Mértékadó nyíróerő
  N_Ed: Mértékadó normálerő
  w_max: Legnagyobb lehajlás
  w_lim: Megengedett lehajlás
  L_ref: Viszonyítási hossz
  M: Nyomaték
  V: Nyíróerő
  N: Normálerő
  T_Ed: Mértékadó csavarónyomaték
  F_Ed: Mértékadó keresztirányú erő

parameter:
  psi: "Kombinációs tényező: {0}"
  gamma_G: Kedvezőtlen állandó teher biztonsági tényezője
  gamma_G_inf: Kedvező állandó teher biztonsági tényezője
  gamma_Q: Esetleges teher biztonsági tényezője
  xi: Az állandó teher csökkentő tényezője a (6.10b) képletben
  gamma_G_dst: "Helyzeti állékonyság: kibillentő állandó teher"
  gamma_G_stb: "Helyzeti állékonyság: stabilizáló állandó teher"
  gamma_Q_dst: "Helyzeti állékonyság: esetleges teher"
  rho_concrete: A vasbeton térfogatsúlya
  rho_steel: Az acél térfogatsúlya
  gamma_c: A beton biztonsági tényezője
  gamma_s: A betonacél biztonsági tényezője
  gamma_c_A: A beton biztonsági tényezője rendkívüli tervezési állapotban
  gamma_s_A: A betonacél biztonsági tényezője rendkívüli tervezési állapotban
  alpha_cc: Tartós szilárdság tényezője nyomásra, EC2 3.1.6(1)
  alpha_ct: Tartós szilárdság tényezője húzásra, EC2 3.1.6(2)
  Delta_c_dev: A betonfedés ráhagyása, EC2 4.4.1.3
  k_Rd_c: A beton nyírási teherbírásának tényezője, EC2 6.2.2(1)
  k_v_min: A legkisebb nyírási szilárdság tényezője, EC2 (6.3N)
  k_cp: A normálerő hatása a nyírási teherbírásra, EC2 6.2.2(1)
  k_nu: A nyomott rácsrúd hatékonyságának tényezője, EC2 (6.6N)
  cot_theta_min: A rácsrúd hajlásának alsó korlátja, EC2 (6.7N)
  cot_theta_max: A rácsrúd hajlásának felső korlátja, EC2 (6.7N)
  k_sigma_c: Betonfeszültség korlátja karakterisztikus kombinációban, EC2 7.2(2)
  k_sigma_qp: Betonfeszültség korlátja kvázi-állandó kombinációban, EC2 7.2(3)
  k_sigma_s: A betonacél feszültségének korlátja, EC2 7.2(5)
  w_max: Megengedett repedéstágasság, EC2 7.3.1(5)
  k_3: A repedéstávolság tényezője, EC2 (7.11)
  k_4: A repedéstávolság tényezője, EC2 (7.11)
  k_gap_bar: Acélbetétek hézaga az átmérő arányában, EC2 8.2(2)
  k_gap_aggregate: Acélbetétek hézaga a szemnagyságon felül, EC2 8.2(2)
  k_s_min: A legkisebb húzott vasalás tényezője, EC2 (9.1N)
  rho_min: A legkisebb húzott vashányad, EC2 (9.1N)
  rho_max: A legnagyobb vashányad, EC2 9.2.1.1(3)
  beta_end: Részleges befogás a szélső támaszon, EC2 9.2.1.2(1)
  k_w_min: A legkisebb nyírási vashányad tényezője, EC2 (9.5N)
  k_s_l: A legnagyobb kengyeltávolság tényezője, EC2 (9.6N)
  k_s_t: A kengyelszárak legnagyobb távolságának tényezője, EC2 (9.8N)
  s_t_cap: A kengyelszárak távolságának felső korlátja, EC2 (9.8N)
  gamma_M0: Keresztmetszeti ellenállás biztonsági tényezője
  gamma_M1: Stabilitási ellenállás biztonsági tényezője
  gamma_M2: Szakadás és kapcsolatok biztonsági tényezője
  eta: A nyírt terület tényezője, EC3-1-5 5.1(2)
  n_total: A támaszköz és a megengedett teljes lehajlás aránya
  n_variable: A támaszköz és az esetleges teherből megengedett lehajlás aránya
  k_s_b: A felhajlított vasak legnagyobb távolságának tényezője, EC2 (9.7N)
  cot_theta_usual: E fölött a rácsrúd hajlása figyelmeztetést kap
  k_slab_main: Lemez fővasainak távolsága a vastagság arányában, EC2 9.3.1.1(3)
  s_slab_main: Lemez fővasainak legnagyobb távolsága, EC2 9.3.1.1(3)
  k_slab_secondary: Elosztó vasak távolsága a vastagság arányában, EC2 9.3.1.1(3)
  s_slab_secondary: Elosztó vasak legnagyobb távolsága, EC2 9.3.1.1(3)
  n_concrete: A támaszköz és a megengedett lehajlás aránya, EC2 7.4.1(4)
  gamma_cE: A beton rugalmassági modulusának biztonsági tényezője, EC2 5.8.6(3)
  phi_column_min: Oszlop legkisebb vasátmérője, EC2 9.5.2(1)
  k_link: Oszlop kengyeltávolsága a vasátmérő arányában, EC2 9.5.3(3)
  k_max: Az átszúródási teherbírás felső korlátjának tényezője, EC2 6.4.5(1)
  k_v_max: A nyomott rácsrúd tényezője az oszlop pereménél, EC2 6.4.5(3)
  k_out: A külső átszúródási vonal távolsága, EC2 6.4.5(4)
  gamma_M3: Biztonsági tényező megcsúszásra, teherbírási határállapot
  gamma_M3_ser: Biztonsági tényező megcsúszásra, használhatósági határállapot
  gamma_M5: Zárt szelvényű rácsostartó-csomópontok biztonsági tényezője
  lambda_bar_LT_0: A kifordulási görbék platójának hossza
  beta_LT: Hengerelt szelvények kifordulási görbéjének tényezője
  lambda_bar_c0: A nyomott öv határkarcsúsága
  k_fl: Az övmerevség-vizsgálat módosító tényezője
  imposed: "Hasznos teher: {0}"
  C_esl: A rendkívüli hóteher tényezője
  s_k_0: A felszíni hóteher képletének alapértéke
  s_k_min: A legkisebb felszíni hóteher
  v_b_0: A szélsebesség kiindulási alapértéke
  c_dir: Iránytényező
  c_season: Évszaktényező
  k_I: Turbulenciatényező
  rho_air: A levegő sűrűsége
  phi_0: A kezdeti ferdeség alapértéke
  gamma_P: A feszítés biztonsági tényezője, EC2 2.4.2.2(1)
  gamma_P_unfav: A feszítés biztonsági tényezője helyi hatásra, EC2 2.4.2.2(3)
  k_p_1: A sajtófeszültség korlátja a szakítószilárdsághoz, EC2 5.10.2.1
  k_p_2: A sajtófeszültség korlátja az egyezményes folyáshatárhoz, EC2 5.10.2.1
  k_p_5: A feszítőacél feszültségének korlátja használatban, EC2 7.2(5)
  k_p_7: A kezdeti feszültség korlátja a szakítószilárdsághoz, EC2 5.10.3(2)
  k_p_8: A kezdeti feszültség korlátja az egyezményes folyáshatárhoz, EC2 5.10.3(2)
  k_sigma_transfer: Betonfeszültség korlátja ráengedéskor, EC2 5.10.2.2(5)
  r_sup: A feszítőerő felső értéke előfeszítésnél és csúszóbetétnél, EC2 5.10.9
  r_inf: A feszítőerő alsó értéke előfeszítésnél és csúszóbetétnél, EC2 5.10.9
  r_sup_post: A feszítőerő felső értéke injektált kábelnél, EC2 5.10.9
  r_inf_post: A feszítőerő alsó értéke injektált kábelnél, EC2 5.10.9
  Delta_sigma_p_ULS: A csúszóbetét feszültségnövekménye, EC2 5.10.8(2)
  w_max_p: Megengedett repedéstágasság tapadóbetétnél, EC2 7.3.1(5)

standard:
  EN 1990.id: MSZ EN 1990:2011
  EN 1990.title: A tartószerkezetek tervezésének alapjai
  EN 1991-1-1.id: MSZ EN 1991-1-1:2005
  EN 1991-1-1.title: Sűrűség, önsúly és az épületek hasznos terhei
  EN 1992-1-1.id: MSZ EN 1992-1-1:2010
  EN 1992-1-1.title: Betonszerkezetek tervezése. Általános és az épületekre vonatkozó szabályok
  EN 1993-1-1.id: MSZ EN 1993-1-1:2009
  EN 1993-1-1.title: Acélszerkezetek tervezése. Általános és az épületekre vonatkozó szabályok
  EN 1993-1-5.id: MSZ EN 1993-1-5:2012
  EN 1993-1-5.title: Acélszerkezetek tervezése. Lemezszerkezetek
  EN 1993-1-8.id: MSZ EN 1993-1-8:2012
  EN 1993-1-8.title: Acélszerkezetek tervezése. Csomópontok
  fib Model Code 2010.id: fib Model Code 2010
  fib Model Code 2010.title: Betonszerkezetek mintaszabályzata
  MSZ 15022/1.id: MSZ 15022/1 (2000)
  MSZ 15022/1.title: Vasbeton szerkezetek erőtani tervezése (visszavont)
  EN 1991-1-3.id: MSZ EN 1991-1-3:2005
  EN 1991-1-3.title: Hóteher
  EN 1991-1-4.id: MSZ EN 1991-1-4:2007
  EN 1991-1-4.title: Szélhatás

material:
  concrete: Beton
  rebar: Betonacél
  steel: Szerkezeti acél
  bolt: Csavar
  strand: Feszítőacél

design:
  found: "A fenti számítás a legkönnyebb megépíthető változatot igazolja, amely minden vizsgálatra megfelel:"
  nearest: "Egyik lehetséges változat sem felel meg. A fenti számítás azt mutatja be, amelyik a legközelebb áll hozzá:"
  limited_by: "Nincs megfelelő változat. A tervezést korlátozza: {0}."
  section: Keresztmetszet
  bottom: Alsó vasalás
  top: Felső vasalás
  bars: Hosszvasalás
  stirrups: Kengyelezés
  thickness: Vastagság
  throat: Gyökméret
  length: Hossz
  rows: Csavarsorok száma

forces:
  given: megadott érték
  design_rows: A saját névvel megadott igénybevételek tervezési értékek, ezért további kombinálás nélkül szerepelnek.
  no_ultimate_row: Nincs megadva teherbírási határállapothoz tartozó igénybevétel.
  row: "{0}. sor"
  imported_design: "Az igénybevételek tervezési értékek ebből a fájlból: {0} ({1} sor). A fájl oszlopai: {2}."
  imported_cases: "Az igénybevételek teheresetenkénti karakterisztikus értékek ebből a fájlból: {0} ({1} sor); keresztmetszetenként kombinálva. A fájl oszlopai: {2}."
  whole_member: teljes rúd
  of_members: "Kiválasztva: {0}."
  left_out: "Figyelmen kívül hagyva: {0}."

limit:
  ultimate: teherbírási
  accidental: rendkívüli
  characteristic: karakterisztikus
  frequent: gyakori
  quasipermanent: kvázi-állandó

scope:
  cover: A betonfedés megadott érték; tartóssági vizsgálata nem készült, mert a környezeti osztály nincs megadva.
  shrinkage: A lehajlás nem tartalmazza a zsugorodás hatását.
  flange_shear: A gerinc és a fejlemez közötti nyírás (EN 1992-1-1 6.2.4).
  lateral_stability: "A gerenda oldalirányú stabilitása (EN 1992-1-1 5.9): a számítás oldalirányban megtámasztott gerendát feltételez."
  skin_bars: Az 1 m-nél magasabb gerenda kéregvasalása (EN 1992-1-1 7.3.3).
  bearing: A támaszok és az erőbevezetések helyi vizsgálata. A számítás felülről terhelt, alulról megtámasztott tartót feltételez.
  distribution: Az elosztó vasalás nincs megadva; a szükséges mennyiséget a szerkesztési szabályok tartalmazzák.
  end_anchorage: A tartóvégi lehorgonyzás hossza, mert a támasz szélessége nincs megadva.
  end_fixity: "A szélső támaszok részleges befogása: a számítás szabadon elforduló tartóvéget feltételez."
  section_only: "Az elem egészének viselkedése: másodrendű hatások, lehajlás, lehorgonyzás és a nyírás okozta többlet-húzóerő."
  l_section: Az L keresztmetszet oldalirányú kitérését a számítás szerint a lemez meggátolja.
  least_stirrups: "A legkisebb nyírási vasalás: kengyel nélkül csak lemez vagy alárendelt elem készülhet (EN 1992-1-1 6.2.1(4))."
  no_quasi_permanent_row: A repedéstágasság, mert nincs megadva kvázi-állandó igénybevétel.
  no_characteristic_row: A feszültségek korlátozása karakterisztikus kombinációban, mert ilyen igénybevétel nincs megadva.
  column: A használhatósági határállapotok, a toldások és a közbenső hosszvasak megtámasztása pótkengyelekkel (EN 1992-1-1 9.5.3(6)).
  punching: A lemez hajlítási teherbírása és a hosszvasalás lehorgonyzása.
  simplified_beta: Az egyszerűsített $beta$ merevített épületet és legfeljebb 25 százalékkal eltérő szomszédos támaszközöket feltételez.
  integrity: Az integritási vasalás, mert nincs megadva.
  steel_beam: A kapcsolatok, a rezgések, az oldalirányú megtámasztások teherbírása, a széles övek nyírási torzulása (shear lag) és a bordákra ható eltérítő erők.
  steel_member: A kapcsolatok, az erőbevezetések, az alakváltozások, a hajlított gerinc furatai és a széles övek nyírási torzulása (shear lag).
  patch_loading: A gerinc helyi vizsgálata a támaszoknál és a koncentrált erők alatt, mert a felfekvési hossz nincs megadva.
  end_post: A támasz feletti merevítőbordák; a számítás feltételezi, hogy vannak ilyenek.
  hinge_stiffeners: "A képlékeny csuklók bordái: ahol a keresztirányú erő meghaladja a nyírási ellenállás 10%-át, a gerincet merevíteni kell (EN 1993-1-1 5.6(2))."
  built_up: Az övrudakat összekötő elemek kapcsolatai és önsúlya, valamint az oszlopvégek kialakítása.
  crack_steel: A repedéskorlátozáshoz szükséges legkisebb vasalás (EN 1992-1-1 7.3.2).
  free_end_anchorage: A vasak lehorgonyzása a befogott és a szabad tartóvégen.
  column_links: A nyomott elem kengyelezési szabályai (EN 1992-1-1 9.5.3).
  snow: A hófelhalmozódás kiálló részeknél és magasabb épületek mellett, valamint a túlnyúló hó.
  wind: A 10 m²-nél kisebb felületek helyi szélterhe, a súrlódás és a dinamikus hatások; a szerkezeti tényező értéke 1.
  frame: A kapcsolatok, az alapozás, a támaszok lehorgonyzása, a síkra merőleges merevítés, és az alakváltozások, ahol nincs megadva határérték.
  truss: A csomópontok és külpontosságuk, a rudak hajlítása a saját súlyukból, a támaszok lehorgonyzása és a síkra merőleges merevítés.
  joint: A csatlakozó rudak stabilitása, a kapcsolat merevsége és fáradása.
  gusset: A csomólemez keresztmetszete és bekötése.
  beam_splice: A kihajlásra vagy kifordulásra érzékeny helyen lévő illesztés másodrendű és legkisebb igénybevételei (EN 1993-1-8 6.2.7.1).
  pinned_plate: A fogadó elem a palástnyomáson kívül, a gerenda kivágása és a kapcsolat elfordulási képessége.
  moment_plate: Az oszlopmerevítők varratai és a kapcsolat elfordulási képessége. A nyomott övnek fel kell feküdnie a homloklemezre, a lemeznek pedig legalább a varratszárral túl kell nyúlnia az öveken.
  welded_joint: A bekötött elem horpadása; a fogadó elem, annak réteges tépődése és merevítetlen övének hatása (EN 1993-1-8 4.10).
  truss_joint: Az övrúd saját nyírása és hajlítása, végének lezárása, a külpontossági nyomaték hatása a nyomott öv kihajlására, és a 60°-nál laposabb rácsrúd varratának kialakítása.
  prestressed: A lágyvasak lehorgonyzása, az irányváltási erők felvétele, a feszítőbetét-sorok függőleges távolsága, az előfeszített tartóvég hasadása, a 7.3.2 és a 9.2.1.1(1) szerinti legkisebb vasalás, a korai állapotok teherbírása és repedéstágassága, a lágyvasak és a támaszok gátló hatása a feszítésre, valamint a másodlagos támaszerő hatása a felemelkedésre.
  anchor_plates: A lehorgonyzó fej alatti helyi nyomás és spirál (a feszítési rendszer műszaki értékelése szerint), a vízszintes hasítóerő és a homlokfelület húzása.
  angle_offset: A csavarsor és a szögacél súlyvonala közötti külpontosság hatása a csavarokra.

bar:
  bottom: Alsó hosszvas
  top: Felső hosszvas
  curtailed: Pótvas
  bent_up: Felhajlított vas
  stirrups: Kengyel, {0}
  distribution: Elosztó vas
  total: Összesen
  studs: "{0} × {1} csap"
  legs: "{0} × {1} kengyelszár"

column_chart:
  note: Központosan terhelt, alul befogott oszlop, $l_0 / 400$ kezdeti külpontossággal, az $y$ tengely körül. A fajlagos normálerő $n$ = $N / (A_c * f_cd)$.
  figure: A leghosszabb stabil oszlop a normálerő függvényében
  table: Az oszlophossz és a keresztmetszeti magasság aránya
  axis: $l / h$
  curvature_without_creep: névleges görbület, kúszás nélkül
  curvature: névleges görbület
  curvature_fixed: névleges görbület, $K_phi$ = 1,35
  stiffness: névleges merevség
  refined_without_creep: pontosított, kúszás nélkül
  refined: pontosított

ec2:
  materials: "Beton: {0}; betonacél: {1}."
  exposure: "Környezeti osztály: {0}; szerkezeti osztály: S{1}."
  effective_span: Az elméleti támaszköz a szabad nyílásnál támaszonként $a_i$ = $min(h; t_sup) / 2$ = {0} értékkel nagyobb (EN 1992-1-1 5.3.2.2).
  b: Szélesség
  h: Magasság
  D: Átmérő
  b_eff: Együttdolgozó szélesség
  h_f: A fejlemez vastagsága
  b_b: Az alsó öv szélessége
  h_b: Az alsó öv vastagsága
  b_1: A lemez fél szabad nyílása
  b_2: A lemez fél szabad nyílása
  l_0_flange: A nyomatéki nullpontok távolsága
  t_sup: A támasz szélessége
  c_nom: Betonfedés
  phi_w: Kengyelátmérő
  d_g: Legnagyobb szemnagyság
  A_c: A beton területe
  f_ck: Nyomószilárdság
  f_cd: A nyomószilárdság tervezési értéke
  f_cm: Átlagos nyomószilárdság
  f_ctm: Átlagos húzószilárdság
  f_ctk: A húzószilárdság alsó értéke
  f_ctd: A húzószilárdság tervezési értéke
  E_cm: A beton rugalmassági modulusa
  epsilon_cu: Törési összenyomódás
  epsilon_c2: Határösszenyomódás központos nyomásra
  epsilon_c1: Összenyomódás a csúcsfeszültségnél
  epsilon_cu1: Törési összenyomódás nemlineáris számításhoz
  lambda_c: A feszültségi ábra magassági tényezője
  eta_c: A feszültségi ábra szilárdsági tényezője
  f_yk: Folyáshatár
  f_yd: A folyáshatár tervezési értéke
  E_s: Az acél rugalmassági modulusa
  xi_c0: A nyomott zóna relatív határhelyzete
  accidental_factor: Rendkívüli tervezési állapot
  A_s: Húzott vasalás
  A_s_prime: Nyomott oldali vasalás
  A_s_tot: Teljes hosszvasalás
  d: Hasznos magasság
  d_prime: A nyomott vasalás helye
  z_c: A beton súlypontja a nyomott széltől
  x_c: A nyomott zóna magassága
  in_flange: A nyomott zóna a fejlemezben marad
  in_web: A nyomott zóna belemetsz a gerincbe
  xi_c: A nyomott zóna relatív magassága
  bars_yield: A húzott vasalás folyik
  bars_elastic: A húzott vasalás rugalmas marad
  sigma_s_tension: Acélfeszültség (húzás)
  sigma_s_compression: Acélfeszültség (nyomás)
  F_c: "Egyensúly: a beton nyomóereje"
  F_s: "Egyensúly: a többi erő eredője"
  M_Rd: Határnyomaték
  M_Rd_min: A normálerőhöz szükséges legkisebb nyomaték
  N_Rd: Teherbírás központos nyomásra
  N_Rd_tension: Teherbírás központos húzásra
  N_Rd_limit: Határerő az adott külpontossághoz
  e_Ed: Külpontosság
  e_Rd: Határkülpontosság
  M_least: Nyomaték a legkisebb külpontossággal
  least_eccentricity: A nyomaték a legkisebb külpontosságnak megfelelő értékre növelve szerepel (6.1(4)).
  A_cc: A nyomott zóna területe
  z_cc: A nyomott zóna súlypontja
  Sigma_F_s: Az acélerők összege
  M_s: Az acélerők nyomatéka
  no_tension_bars: A húzott oldalon nincs acélbetét.
  beyond_reach: A normálerő meghaladja a keresztmetszet teherbírását.
  no_moment_left: E normálerő mellett a keresztmetszet ilyen irányú nyomatékot nem tud felvenni.
  exact_curve: pontos teherbírási vonal
  six_points: hatpontos közelítés
  point_tension: Központos húzás
  point_compression: Központos nyomás
  point_bending: Tiszta hajlítás
  point_balanced: A húzott vasalás éppen folyik
  M_resultant: Eredő nyomaték
  n_Rd: Fajlagos normálerő
  a_biaxial: Kitevő
  eta_yz: A két irány kölcsönhatása
  alpha_n: A semleges tengely hajlása
  M_Rd_n: Nyomaték a semleges tengely körül
  M_Rd_t: Nyomaték a rá merőleges tengely körül
  skew_out_of_range: A normálerő olyan közel van a központos teherbíráshoz, hogy a ferde hajlítás nem számítható.
  skew_service: Ferde hajlításra a használhatósági vizsgálat nem áll rendelkezésre.
  state_I: "I. feszültségi állapot (repedésmentes), a legnagyobb üzemi nyomatékra: {0}."
  state_II: II. feszültségi állapot (berepedt), ugyanerre az igénybevételre.
  A_I: Ideális terület, repedésmentes
  x_I: A súlypont helye, repedésmentes
  I_I: Inercianyomaték, repedésmentes
  A_II: Ideális terület, berepedt
  x_II: A semleges tengely helye, berepedt
  z_II: A súlypont helye, berepedt
  I_II: Inercianyomaték, berepedt
  A_0: Ideális terület a nyomott téglalapon kívül
  S_0: Statikai nyomatéka a nyomott szélre
  M_cr: Repesztőnyomaték
  M_cr_N: Repesztőnyomaték a normálerővel
  M_I: Nyomaték az ideális súlypontra
  M_II: Nyomaték az ideális súlypontra
  sigma_c: A beton nyomófeszültsége
  sigma_s: Az acél húzófeszültsége
  sigma_c_near: Feszültség a nyomott szélen
  sigma_c_far: Feszültség a másik szélen
  uncracked: A keresztmetszet nem reped meg
  cracks: A keresztmetszet bereped
  S_I: Az elcsúszni akaró rész statikai nyomatéka
  tau: Nyírófeszültség a súlypontban
  sigma_0: Normálfeszültség a súlypontban
  sigma_1: Húzó főfeszültség
  sigma_2: Nyomó főfeszültség
  alpha_e: Merevségi arány
  alpha_e_0: Merevségi arány az első terheléskor
  w_max: Megengedett repedéstágasság
  w_k: Repedéstágasság
  w_k_none: A vasalás nem húzott
  round_crack_width: Kör keresztmetszet repedéstágassága nem számítható.
  h_c_eff: A hatékony húzott zóna magassága
  rho_p_eff: Hatékony vashányad
  k_t: Tartós teher tényezője
  Delta_epsilon: Az acél és a beton nyúláskülönbsége
  phi: Vasátmérő
  c_bars: A hosszvasak fedése
  s_bars: A vasak tengelytávolsága
  k_1: Tapadási tényező
  k_2: A nyúláseloszlás tényezője
  s_r_max: Legnagyobb repedéstávolság
  RH: Relatív páratartalom
  t_0: Kor az első terheléskor
  t_0_c: Kor a cement fajtája szerint
  t_s: Kor az utókezelés végén
  t: A vizsgált kor
  h_0: Elméleti vastagság
  phi_RH: A páratartalom tényezője
  phi_0: A kúszási tényező alapértéke
  phi_t: Kúszási tényező
  alpha_3: A szilárdság tényezője
  beta_H: A kúszás időállandója
  epsilon_cd_0: A száradási zsugorodás alapértéke
  k_h: A méret tényezője
  beta_ds: A száradási zsugorodás időfüggvénye
  beta_as: Az autogén zsugorodás időfüggvénye
  epsilon_cs: Zsugorodás
  E_c_eff: Hatásos rugalmassági modulus
  softest_section: "A nyílás merevségét a leglágyabb keresztmetszet adja: {0}."
  zeta: Eloszlási tényező
  w_I: Lehajlás repedésmentes állapotban
  w_II: Lehajlás berepedt állapotban
  S_s: A vasalás statikai nyomatéka
  kappa_cs: Görbület a zsugorodásból
  w_cs: Lehajlás a zsugorodásból
  w: Lehajlás
  integration: Minden nyílás {0} szakaszra osztva; a szakaszok merevsége $EI$ = $E_c_eff / (zeta / I_II + (1 - zeta) / I_I)$, a saját vasalásukkal és nyomatékukkal.
  K: A statikai váz tényezője
  rho: Szükséges vashányad
  rho_0: Viszonyítási vashányad
  lambda_0_span: Az arány alapértéke
  lambda_lim_span: Megengedett arány
  span_to_depth_out_of_range: A nyílásban nincs olyan nyomaték, amelyre a szabály alkalmazható.
  b_w: A gerinc szélessége
  A_sl: Lehorgonyzott húzott vasalás
  k: A mérethatás tényezője
  v_min: Legkisebb nyírási szilárdság
  rho_l: Hosszirányú vashányad
  v_Rd_c: A beton nyírási szilárdsága
  sigma_cp: Átlagos nyomófeszültség
  V_Rd_c: A beton nyírási teherbírása
  no_links_needed: Méretezett nyírási vasalás nem szükséges
  links_needed: Méretezett nyírási vasalás szükséges
  s_w: Kengyeltávolság
  A_sw: A kengyelszárak területe
  z: Belső erőkar
  nu: Hatékonysági tényező
  alpha_cw: A nyomás hatása a rácsrúdra
  cot_theta: A nyomott rácsrúd hajlása
  V_c: A betonra hárítható nyíróerő
  V_Rd_s: A kengyelek teherbírása
  V_Rd_w: A kengyelek teherbírása
  V_Rd_b: A felhajlított vasak teherbírása
  V_Rd_s_both: Együtt; legalább a fele kengyel
  V_Rd_max: A nyomott rácsrúd teherbírása
  V_Rd: Nyírási teherbírás
  p_near: Megoszló teher a támasz mellett
  V_Ed_red: Redukált nyíróerő
  beta_h: A tartómagasság változásának szöge
  V_Ed_0: Nyíróerő a ferde övek hatásával
  eta_z: Kihasználtság a másik irányban
  sideways_shear: Oldalirányú nyírás csak téglalap és kör keresztmetszetre számítható.
  torsion_with_two_shears: A csavarás kétirányú nyírással együtt nem számítható.
  torsion_needs_stirrups: A csavarás felvételéhez zárt kengyel szükséges.
  torsion_too_thin: A keresztmetszet túl vékony a helyettesítő zárt szelvényhez.
  torsion_needs_corners: Csavart keresztmetszet minden sarkába hosszvas szükséges.
  torsion_web: "{0}. rész: a gerinc."
  torsion_flange: "{0}. rész: övkinyúlás."
  torsion_bars: A csavarás hosszirányú húzóerejét a hosszvasalás a normálerővel és a nyomatékkal együtt veszi fel.
  torsion_uncracked: Elegendő a legkisebb vasalás
  torsion_cracks: Méretezett csavarási vasalás szükséges
  I_t: Csavarási inercia
  T_Ed_i: A részre jutó csavarónyomaték
  t_ef: Helyettesítő falvastagság
  A_k: A középvonal által bezárt terület
  u_k: A középvonal hossza
  T_Rd_c: Repesztő csavarónyomaték
  T_Rd_max: A rácsrúd csavarási teherbírása
  T_Rd_s: A kengyelek csavarási teherbírása
  A_sl_req: Szükséges csavarási hosszvasalás
  N_T: Húzóerő a csavarásból
  c_min_dur: Legkisebb fedés a tartóssághoz
  c_nom_req: Szükséges betonfedés
  A_s_min: Legkisebb vasalás
  A_s_max: Legnagyobb vasalás
  b_t: A húzott zóna átlagos szélessége
  a_min: Legkisebb hézag
  a_clear: A vasak közötti hézag
  a_v: A sorok közötti hézag
  b_req: Szükséges szélesség
  rho_w: Nyírási vashányad
  rho_w_min: Legkisebb nyírási vashányad
  s_l_max: Legnagyobb kengyeltávolság
  s_w_max: Legnagyobb kengyeltávolság
  s_max_end: Ugyanez az oszlopvégeken és a toldásoknál
  s_t: A kengyelszárak távolsága
  s_t_max: A szárak legnagyobb távolsága
  s_b: A felhajlítások távolsága
  s_b_max: A felhajlítások legnagyobb távolsága
  s_max: Legnagyobb vastávolság
  A_s_t_min: Szükséges elosztó vasalás
  A_s_t: Alkalmazott elosztó vasalás
  distribution_needed: "Az elosztó vasalásnak a következőket kell teljesítenie:"
  phi_w_min: Legkisebb kengyelátmérő
  eta_bond: A tapadási körülmények tényezője
  f_bd: Tapadási szilárdság
  l_b_rqd: A lehorgonyzási hossz alapértéke
  l_b_min: Legkisebb lehorgonyzási hossz
  l_bd: Szükséges lehorgonyzási hossz
  l_b: Rendelkezésre álló hossz
  l_lap: Toldási hossz
  F_Ed: Lehorgonyzandó erő
  sigma_sd: Acélfeszültség a támasznál
  a_i: A támasz széle a tengelytől
  a_l: A nyomatéki ábra eltolása
  shift_rule: A ferde repedések miatt a vasalásnak az eltolt nyomatéki ábrát kell lefednie.
  x_s: A vizsgált vasalás helye
  A_s_span: Vasalás a mezőben
  M_end: Befogási nyomaték
  deep_beam: A nyílás rövidebb a magasság háromszorosánál (konzolnál a másfélszeresénél), ezért rácsmodell szükséges.
  x_c0: A nyomott zóna határhelyzete
  M_0: Nyomott vasalás nélkül felvehető nyomaték
  singly_reinforced: Nyomott vasalás nem szükséges
  doubly_reinforced: Nyomott vasalás szükséges
  x_c_req: Szükséges nyomott zóna
  A_s_req: Szükséges húzott vasalás
  A_s_prime_req: Szükséges nyomott vasalás
  xi_c_aim: A nyomott zóna felvett aránya
  d_req: Szükséges hasznos magasság
  l: Az oszlop hossza
  l_0: Kihajlási hossz
  k_end: Az oszlopvég relatív hajlékonysága
  braced: Az oszlop nem kilengő ({0} tengely).
  unbraced: Az oszlop kilengő ({0} tengely).
  phi_ef: Hatásos kúszási tényező
  M_end_larger: A nagyobbik végnyomaték
  M_end_smaller: A kisebbik végnyomaték
  N_c: Nyomóerő
  i: Inerciasugár
  i_s: A vasalás inerciasugara
  lambda: Karcsúság
  lambda_lim: Határkarcsúság
  n: Fajlagos normálerő
  omega: Mechanikai vashányad
  C: A végnyomatékok tényezője
  e_i: Külpontosság az alakhibából
  e_0: Legkisebb külpontosság
  stocky: A másodrendű hatás elhanyagolható
  slender: A másodrendű hatással számolni kell
  M_0_Ed: Elsőrendű nyomaték
  M_0_Rd: Legnagyobb felvehető elsőrendű nyomaték
  c_curvature: A görbületeloszlás tényezője
  K_r: A normálerő tényezője
  K_phi: A kúszás tényezője
  kappa: Görbület
  kappa_E: Görbület a határhelyzetben
  M_E: Nyomaték a határhelyzetben
  e_2: Másodrendű külpontosság
  M_2: Másodrendű nyomaték
  I_c: A beton inercianyomatéka
  K_c: A beton merevségi tényezője
  EI: Névleges merevség
  N_B: Kritikus erő
  unstable: Az oszlopnak ennél a normálerőnél nincs egyensúlyi helyzete.
  section_response: a keresztmetszet nyomatéka
  column_demand: első- és másodrendű nyomaték
  imperfection_about: "A másodrendű nyomatékok mindkét irányban szerepelnek, az alakhiba csak az egyikben: {0}."
  wall: Az oldalak aránya négynél nagyobb, ezért a falak szerkesztési szabályai érvényesek.
  column_size: Az oszlop mérete
  c_v: A nyírási vasalás fedése
  s_0: Az első sor az oszloptól
  s_r: A sorok távolsága
  A_sw_ring: Nyírási vasalás soronként
  a_n: Az utolsó sor az oszloptól
  Delta_u: Az áttörések miatt kieső hossz
  u_face: Az oszlop kerülete
  u_basic: Átszúródási alapvonal
  u_1_red: Csökkentett átszúródási vonal
  u_out: Szükséges külső vonal
  u_out_ef: Külső átszúródási vonal
  beta: A külpontosság tényezője
  e_load: Az erő külpontossága
  k_shape: Az oszlop alakjának tényezője
  W_perimeter: A vonal képlékeny modulusa
  beta_out_of_range: Ehhez a helyzethez és nyomatékhoz a szabvány nem ad zárt képletet; $beta$ értékét meg kell adni.
  v_Ed_face: Nyírófeszültség az oszlop pereménél
  v_Rd_max: A nyomott rácsrúd szilárdsága
  v_Ed: Nyírófeszültség az alapvonalon
  V_Rd_upper: A teherbírás felső korlátja
  no_punching_bars: Átszúródási vasalás nem szükséges
  punching_bars: Átszúródási vasalás szükséges
  f_ywd_ef: A vasalás hatékony szilárdsága
  v_Rd_s: A vasalás része
  V_Rd_s_punching: A vasalás része
  v_Rd_cs: A vasalt lemez szilárdsága
  two_rings: Legalább két sor átszúródási vasalás szükséges.
  s_tangential: Érintőirányú távolság az alapvonalon belül
  s_tangential_outer: Érintőirányú távolság a külső sorban
  A_sw_min: Egy szár legkisebb területe
  column_pulls: "Az oszlop lefelé húzza a lemezt ebben a kombinációban: {0}."
  is_met: Teljesül
  is_not_met: Nem teljesül
  phi_legs: A nyírási vasalás átmérője
  A_sw_open: Az áttörések árnyékán kívül
  moment_without_force: Erő nélküli nyomatékátadásra a képletek nem terjednek ki.
  verdict_is_wider: Az eredmény a táblázat erőin kívül a külső átszúródási vonalat és a szerkesztési szabályokat is figyelembe veszi.
  compression_bars_need_links: A teherbíráshoz a nyomott vasalás is kell, ezért azt kengyeleknek kell kihajlás ellen megfogniuk (9.2.1.2(3)).
  M_with_pull: Nyomaték a csavarási húzóerővel
  d_all_bars: Hasznos magasság a pótvasakkal
  span_to_depth_limit: A szabály csak az L/250 lehajlási határt igazolja.
  s_through: A végigmenő vasak távolsága
  a_sw_req: Szükséges fajlagos kengyelterület

mc2010:
  perimeter: Átszúródási vonal
  b_effective: Hatékony átszúródási vonal
  k_e: A külpontosság tényezője
  L_x: Támaszköz
  L_y: Támaszköz
  r_s: A nyomatéki nullvonal távolsága
  b_s: Az oszlopsáv szélessége
  e_u: Az erő külpontossága
  m_Ed: Nyomaték az oszlopsávban
  m_Rd: Az oszlopsáv határnyomatéka
  psi: A lemez elfordulása
  k_dg: A szemnagyság tényezője
  k_psi: Az elfordulás tényezője
  tau_c: Viszonyítási szilárdság
  V_Rd_c: A beton része
  V_Rd_s: A vasalás része
  V_Rd_max: A teherbírás felső korlátja
  V_Rd: Átszúródási teherbírás
  k_sys: A vasalási rendszer tényezője
  f_bd: Tapadási szilárdság
  sigma_swd: A vasalás feszültsége
  ductility: A szívós viselkedéshez a vasalásnak az erő legalább felét kell viselnie.
  d_v_out: Hasznos magasság a vasalt zónán kívül
  b_out: Külső átszúródási vonal
  V_Rd_out: Teherbírás a vasalt zónán kívül
  d_res: Az alsó és a felső vasalás távolsága
  k_t: Szakítószilárdság a folyáshatár arányában
  alpha_ult: A vasak hajlása szakadáskor
  A_s_int: Az oszlopból kilépő vasalás
  s_int: A vascsoport szélessége
  b_int: Az aktivált kerület
  V_Rd_int: Teherbírás az átszúródás után
  omega: Mechanikai vashányad
  b_u: Az egyenértékű kör átmérője

msz15022:
  sigma_bH: A beton nyomási határfeszültsége
  sigma_hH: A beton húzási határfeszültsége
  sigma_sH: A betonacél határfeszültsége
  beta: Az erő növelő tényezője
  u: Átszúródási vonal
  u_out: Külső átszúródási vonal
  t_M: Fajlagos átszúró erő
  t_Hf: A fajlagos határerő felső értéke
  t_Ha: A fajlagos határerő alsó értéke
  t_Hs: A vasalás része
  V_Rd_s: A vasalás része
  t_Hb: A berepedt beton része
  V_Rd_c: Teherbírás vasalás nélkül
  V_Rd_max: A teherbírás felső korlátja
  V_Rd: Átszúródási teherbírás
  no_moments: A módszer a nyomatékot nem kezeli; $beta$ értékét meg kell adni.

joints:
  bolts: "Csavarok: {0}."
  d: Csavarátmérő
  d_0: Furatátmérő
  A_s: Feszültségi keresztmetszet
  A_b: A szár keresztmetszete
  d_m: Az anya közepes átmérője
  f_yb: A csavar folyáshatára
  f_ub: A csavar szakítószilárdsága
  p_1: Osztásköz az erő irányában
  e_2: Széltávolság
  beta_angle: Csökkentő tényező a külpontos bekötés miatt
  beta_w: Korrelációs tényező
  f_vw_d: A varrat nyírási szilárdsága
  F_w_Ed: Fajlagos varraterő
  F_w_Rd: Fajlagos varratellenállás
  category: "A kapcsolat kategóriája: {0}; {1}."
  through_thread: a nyírt sík a menetes részen halad át
  through_shank: a nyírt sík a menet nélküli száron halad át
  t_pack: Béléslemezek vastagsága
  alpha_v: Nyírási tényező
  L_j: A kapcsolat hossza
  beta_Lf: Csökkentés a hosszú kapcsolat miatt
  beta_p: Csökkentés a béléslemez miatt
  F_v_Rd: Egy csavar nyírási ellenállása
  single_lap: "Egyetlen csavarsorból álló, egyszer nyírt kapcsolat: a fej és az anya alá is alátét kell (3.6.1(10))."
  k_1: Tényező az erőre merőlegesen
  alpha_b: Tényező az erő irányában
  F_b_end: Palástnyomási ellenállás, szélső sor
  F_b_inner: Palástnyomási ellenállás, közbenső sor
  F_b_end_middle: Ugyanez a szélső sor belső csavarjára
  F_b_inner_middle: Ugyanez a közbenső sor belső csavarjára
  F_b_along: Palástnyomási ellenállás hosszirányban
  F_b_across: Palástnyomási ellenállás keresztirányban
  F_t_Rd: Egy csavar húzási ellenállása
  B_p_Rd: Kigombolódási ellenállás
  B_t_Rd: A csavar és a lemez közül a gyengébb
  mu: Súrlódási tényező
  k_s: A furat tényezője
  F_p_C: Feszítőerő
  F_s_Rd: Megcsúszási ellenállás
  n_1: Csavarsorok száma
  n_2: Csavaroszlopok száma
  n_s: Nyírt síkok száma
  n: Csavarok száma
  n_v: Csak nyírt csavarok száma
  n_t: Húzott csavarok száma
  e_1: Végtávolság
  p_2: Osztásköz keresztirányban
  w: Csavartávolság a gerinc két oldalán
  e_3: Széltávolság a belső hevederen
  t_b: Palástnyomott vastagság
  t_o: A vékonyabb külső lemez
  F_v_Ed: Egy csavar nyíróereje
  F_t_Ed: Egy csavar húzóereje
  N_t_Ed: A csavarok együttes húzóereje
  one_bolt_turns: Egyetlen csavar nem vesz fel nyomatékot.
  I_bolts: A csavarkép poláris nyomatéka
  F_x_Ed: A sarokcsavar ereje hosszirányban
  F_z_Ed: A sarokcsavar ereje keresztirányban
  F_Rd_min: Egy csavar legkisebb ellenállása
  n_req: Szükséges csavarszám
  F_group_sum: A csavarkép ellenállása (mindenütt a palástnyomás mértékadó)
  F_group_least: A csavarkép ellenállása a leggyengébb csavarból
  L_between: Kihajlási hossz a csavarok között
  W: Keresztmetszeti modulus
  W_net: Gyengített keresztmetszeti modulus
  sigma_red: Összehasonlító feszültség
  sigma_net: Ugyanez a gyengített keresztmetszetben
  A_nt: Húzott gyengített felület
  A_nv: Nyírt gyengített felület
  V_eff_Rd: Kiszakadási ellenállás
  no_service_row: Nincs karakterisztikus kombinációból származó igénybevétel.
  full_strength: egyenteherbírás
  full_strength_note: A kapcsolatot a bekötött elem ellenállására méretezzük.
  from_beam: "Az igénybevételek forrása: {0}, {1}."
  from_bar: "Az igénybevételek forrása: {0}, {1} rúd, {2} csomópont."
  from_node: "Az igénybevételek forrása: {0}, {1} csomópont; rácsrudak: {2}."
  b_plate: A lemez szélessége
  t_plate: A lemez vastagsága
  l_plate: A lemez hossza
  t_g: A fogadó lemez vastagsága
  b_cover: A heveder szélessége
  t_c: A heveder vastagsága
  b_ci: A belső heveder szélessége
  t_ci: A belső heveder vastagsága
  gap: Illesztési hézag
  arm: A nyíróerő karja
  M_group: Nyomaték a csavarkép súlypontjában
  prying: A lemezek síkjukra merőleges hajlítását és az emelőerőt a program nem számítja.
  bent_angle: A nyírt vagy hajlított szögacél keresztmetszetét a program nem vizsgálja.
  A_f: Egy öv területe
  A_w: A gerinc területe
  I_web: A gerinc inerciája
  r_w: A gerinc területaránya
  N_f_Ed: Överő
  N_w_Ed: A gerinc normálereje
  b_p: A homloklemez szélessége
  t_p: A homloklemez vastagsága
  h_p: A homloklemez magassága
  a_web: A gerincvarrat gyökmérete
  a_f: Az övvarrat gyökmérete
  t_support: A fogadó elem vastagsága
  pinned_takes_shear: A csuklós homloklemezt a program csak nyírásra vizsgálja, húzásra és nyomatékra nem.
  V_part: Ellenállás a támaszerőre
  V_bolts: A csavarok nyírási ellenállása
  e_x: Végtávolság a túlnyúló részen
  s_b: Lekerekítés vagy varratszár
  stiffened: a gerendaövekkel azonos merevítőkkel
  unstiffened: merevítők nélkül
  column: "Oszlop: {0}, {1}."
  beta_panel: Transzformációs tényező
  d_wc: A gerinc egyenes szakasza
  M_j_Ed: Nyomaték a nyomott övre
  no_tension_row: A húzott oldalon nincs csavarsor.
  N_j_Rd: A kapcsolat nyomási ellenállása
  q_t: A gerinc fajlagos húzóereje
  row: "{0}. csavarsor"
  rows: "{0}–{1}. csavarsor"
  M_j_Rd: A kapcsolat nyomatéki ellenállása
  beam_not_covered: A gerenda nyomatéki ellenállása nem számítható.
  slender_panel: Az oszlop gerince karcsúbb, mint amire a módszer érvényes (6.2.6.1(1)).
  F_c_fb_Rd: A gerenda nyomott öve
  F_c_wc_Rd: Az oszlop nyomott gerince
  V_wp_Rd: Az oszlop nyírt gerincmezője
  F_t_wc_Rd: Az oszlop húzott gerince
  F_t_wb_Rd: A gerenda húzott gerince
  F_c_Rd: A nyomott zóna ellenállása
  omega: Csökkentés a nyírás miatt
  b_eff_c: Hatékony szélesség
  sigma_com_Ed: Nyomófeszültség az oszlop gerincében
  k_wc: Csökkentés az oszlop nyomása miatt
  k_wc_assumed: Csökkentés folyásig nyomott oszlopra
  A_st: A merevítők területe
  column_flange: Az oszlop öve, {0}
  end_plate: Homloklemez, {0}
  column_flange_mode: Az oszlop hajlított öve, {0}. mód
  end_plate_mode: Hajlított homloklemez, {0}. mód
  m: A csavar távolsága a folyási vonaltól
  m_2: A csavar távolsága az öv vagy a merevítő varratától
  e: Széltávolság
  n_lever: Az emelőerő karja
  lambda: A 6.11. ábra paramétere
  alpha: A 6.11. ábra tényezője
  e_c: Távolság az oszlop végétől
  p: A szélső sorok távolsága
  l_eff_cp: Hatékony hossz, kör alakú törésképpel
  l_eff_nc: Hatékony hossz, nem kör alakú törésképpel
  l_eff_1: Hatékony hossz az 1. módhoz
  M_pl_stub: A T-elem képlékeny nyomatéka
  F_T_1_Rd: "1. mód: a lemez folyása"
  F_T_2_Rd: "2. mód: folyás és csavartörés"
  F_T_3_Rd: "3. mód: csavartörés"
  distribution: A csavarsorok ereje
  h_r: A csavarsor erőkarja
  F_tr_Rd: A csavarsor hatékony ellenállása
  governs: mértékadó
  component: Alkotóelem
  l_eff: Hatékony varrathossz
  l_eff_e: Hatékony varrathossz
  a: Gyökméret
  a_e: A homlokvarrat gyökmérete
  l_e: A homlokvarrat hossza
  l_side: Az oldalvarrat hossza
  n_welds: Varratok száma
  beta_Lw: Csökkentés a hosszú varrat miatt
  l_f: Varrathossz egy övön
  l_w: Varrathossz a gerinc egy oldalán
  A_g: A varratkép területe
  I_g: A varratkép inerciája
  I_welds: A varratvonalak poláris inerciája
  q_perp: Fajlagos erő a varratra merőlegesen
  q_par: Fajlagos erő a varrat mentén
  sigma_perp: Normálfeszültség
  tau_perp: Nyírófeszültség keresztirányban
  tau_par: Nyírófeszültség hosszirányban
  sigma_w: Összehasonlító feszültség
  tau_mean: Átlagos nyírófeszültség
  F_welds: A varratok ellenállása
  F_side_welds: Az oldalvarratok ellenállása
  F_end_weld: A homlokvarrat ellenállása
  end_weld_left_out: Nyírás és nyomaték esetén a homlokvarratot nem vesszük számításba.
  butt_weld: tompavarrat
  one_sided: Az egyoldali varrat gyökét a külpontos húzás hajlítja; ezt a program nem számítja.
  part: "{1}, {2} ({0})."
  theta: Hajlásszög
  gap_braces: Hézag a rácsrudak között
  e_joint: Csomóponti külpontosság
  N_0: Överő bal oldalon
  N_0_right: Överő jobb oldalon
  N_brace: Rácsrúderő
  n_chord: Az öv nyomási kihasználtsága
  n_chord_pulled: Az öv nem nyomott
  bent_braces: A hajlított rudak csomópontját a program nem vizsgálja.
  unbalanced: "A rácsrudak nem egyensúlyozzák ki egymást: a különbséget X csomópontként vesszük fel."
  Delta_N: Kiegyensúlyozatlan rúderő
  N_0_Ed: Överő a hézagban
  N_0_Rd: Az öv ellenállása a hézagban
  a_req: A rúdfallal egyenértékű gyökméret
  N_brace_joint: A bekötés ellenállása
  alpha_gap: A hézag tényezője
  b_w: A gerinc hatékony szélessége
  p_eff: A rácsrúd hatékony szélessége
  b_e_p: Hatékony szélesség a kiszakadáshoz
  N_w_Rd: Az öv gerincének folyása
  N_b_Rd: A rácsrúd törése
  N_v_Rd: Az öv nyírási törése
  N_f_Rd: Az öv falának törése
  N_p_Rd: Kiszakadás az öv falából
  N_85: Az öv felületének törése, $beta$ = 0,85
  N_100: Az öv oldalfalának törése, $beta$ = 1
  gamma: Az öv falkarcsúsága
  beta_width: Szélességi arány
  k_n: Az övfeszültség tényezője
  k_g: A hézag tényezője
  M_outer_row: Nyomaték a szélső csavarsornál
  staggered: Minden második csavaroszlop fél osztásközzel el van tolva.
  many_side_welds: Kettőnél több oldalvarrat helye nem ismert, ezért a nyomaték nem osztható szét rájuk.

ec3:
  section: "Szelvény: {0}, acélminőség: {1}."
  other_flanges: "Eltérő övlemezek ezen a szakaszon: {0} – {1}."
  f_y: Folyáshatár
  f_u: Szakítószilárdság
  E: Rugalmassági modulus
  G: Nyírási modulus
  epsilon: Anyagminőségi tényező
  h: Magasság
  h_flat: Szélesség
  b: Szélesség
  D: Külső átmérő
  t: Vastagság
  t_w: Gerincvastagság
  t_f: Övvastagság
  h_w: Gerincmagasság
  r: Lekerekítési sugár
  a_w: Nyakvarrat mérete
  b_top: A felső öv szélessége
  t_top: A felső öv vastagsága
  b_bottom: Az alsó öv szélessége
  t_bottom: Az alsó öv vastagsága
  A: Keresztmetszeti terület
  z_c: Súlypont a felső széltől
  y_c: Súlypont a hátlaptól
  I_y: Inercianyomaték
  I_z: Inercianyomaték
  I_u: Főinercia
  I_v: Főinercia
  W_el_y: Rugalmas km. modulus
  W_el_z: Rugalmas km. modulus
  W_pl_y: Képlékeny km. modulus
  W_pl_z: Képlékeny km. modulus
  I_t: Csavarási inercia
  I_w: Torzulási modulus
  L: Rúdhossz
  L_cr: Kihajlási hossz
  L_cr_T: Hossz az elcsavarodás elleni támaszok között
  L_held: Oldalirányú támaszok távolsága
  held_at_points: A keresztmetszet a támaszoknál és a megadott helyeken oldalirányú eltolódás és elcsavarodás ellen meg van támasztva.
  held_top_flange: A felső öv oldalirányban folytonosan meg van támasztva; a támaszok a teljes keresztmetszetet megfogják.
  held_both_flanges: Mindkét öv oldalirányban folytonosan meg van támasztva.
  c_f: Az öv szabad szélessége
  c_w: A gerinc szabad magassága
  c_h: A szár szélessége
  c_b: A szár szélessége
  class_is_1: 1. osztályú lemez
  class_is_2: 2. osztályú lemez
  class_is_3: 3. osztályú lemez
  class_is_4: 4. osztályú lemez
  class: Keresztmetszeti osztály
  alpha_web: A lemez nyomott hányada
  z_w: A lemez nyomott széle a súlyponttól
  psi: A szélső feszültségek aránya
  sigma_m: Átlagos nyomófeszültség
  sigma_b: Hajlítási feszültség
  lambda_bar_p: Lemezkarcsúság
  rho_plate: Horpadási csökkentő tényező
  k_sigma: Horpadási tényező
  A_eff: Hatékony terület
  e_N: A súlypont eltolódása
  e_M: A semleges tengely eltolódása
  Delta_A: Kieső terület
  z_void: A kieső rész a súlyponttól
  b_c: Nyomott szélesség
  b_e1: Dolgozó sáv a nyomott szélen
  b_idle: Kieső sáv
  I_eff: Hatékony inercianyomaték
  W_eff: Hatékony km. modulus
  W_pl_eff: Képlékeny modulus helyettesítő gerinccel
  W_net: Gyengített km. modulus
  slender_pipe: A 4. osztályú cső héjként horpad (EN 1993-1-6); erre a program nem terjed ki.
  slender_angle: A 4. osztályú szögacél hajlítására a program nem terjed ki.
  d_0: Furatátmérő
  t_0: Vastagság a furatoknál
  s_stagger: A furatok eltolása
  p_stagger: A furatsorok távolsága
  A_net: Gyengített terület
  A_f_net: A húzott öv gyengített területe
  holes_ignored: A furatgyengítés elhanyagolható
  holes_count: A furatgyengítés számít
  N_pl_Rd: A teljes szelvény folyása
  N_u_Rd: A gyengített szelvény törése
  N_net_Rd: A gyengített szelvény folyása
  N_t_Rd: Húzási ellenállás
  angle_is_concentric: A számítás központos erőbevezetést feltételez.
  N_c_Rd: Nyomási ellenállás
  M_c_Rd: Nyomatéki ellenállás
  A_v: Nyírt terület
  V_pl_Rd: Nyírási ellenállás
  low_shear: A nyírás nem csökkenti a nyomatéki ellenállást
  high_shear: A kölcsönhatást vizsgálni kell
  S_y: A félszelvény statikai nyomatéka
  S_f: Az öv statikai nyomatéka
  z_n: A gerinc széle a súlyponttól
  tau_max: Legnagyobb nyírófeszültség
  tau: Nyírófeszültség
  sigma_x: Normálfeszültség
  sigma_z: Keresztirányú feszültség
  sigma_red: Összehasonlító feszültség
  rho_shear: A folyáshatár csökkenése a nyírt területen
  W_v: A nyírt terület képlékeny modulusa
  N_Rd: Ellenállás normálerőre
  M_V_Rd: Nyomatéki ellenállás nyírás mellett
  M_N_Rd: Nyomatéki ellenállás normálerő mellett
  shear_takes_all: A nyírás vagy a furatgyengítés a keresztmetszet teljes ellenállását felemészti.
  eta_NM: Együttes kihasználtság
  n: Fajlagos normálerő
  a_web: Az öveken kívüli területhányad
  exponent: Kitevő
  no_torsion: Az acélszelvények csavarására a program nem terjed ki.
  loads_twist: A teher nem a nyírási középponton megy át, ezért csavarja a gerendát; erre a program nem terjed ki.
  curve: Alakhiba-tényező, „{0}” görbe
  Phi: Segédmennyiség
  chi: Csökkentő tényező
  chi_modified: Módosított csökkentő tényező
  i: Inerciasugár
  i_min: Egy rész legkisebb inerciasugara
  lambda_1: Összehasonlító karcsúság
  lambda_bar: Viszonyított karcsúság
  lambda_bar_eff: Helyettesítő karcsúság
  N_b_Rd: Kihajlási ellenállás
  shear_centre: Nyírási középpont a súlyponttól
  i_0: Poláris inerciasugár
  N_cr_T: Kritikus erő elcsavarodásra
  N_cr_flexural: Kritikus erő kihajlásra
  N_cr_TF: Kritikus erő térbeli kihajlásra
  N_cr_proof: "Ellenőrzés: egyenlő $N_cr_T$ értékével"
  beta_coupling: Kapcsolási tényező
  a_packings: A kötések távolsága
  needs_packings: A béléslemezek távolsága nincs megadva, így nem igazolható, hogy a két szögacél együtt dolgozik.
  needs_length: A rúd hossza nincs megadva, ezért csak a keresztmetszet vizsgálata készült el.
  eccentric_angle: A bekötés külpontossága csak legalább két csavarral bekötött rácsrúdnál hanyagolható el.
  eigenvalue: A kritikus teherszorzó a teljes tartó sajátérték-feladatából adódik, a tényleges nyomatéki ábrával és megtámasztásokkal; a keresztirányú terhek támadáspontja {0}.
  level_0: az alsó öv
  level_1: a nyírási középpont
  level_2: a felső öv
  uniform_moment_assumed: A közbenső megtámasztások helye nem ismert, ezért a kifordulásvizsgálat a legnagyobb nyomatékot állandónak veszi két megtámasztás között.
  alpha_cr_LT: Kritikus teherszorzó
  M_cr: Kritikus nyomaték
  C_factor: A nyomatéki ábra tényezője
  k_ends: Befogási tényező
  L_LT: Megtámasztások távolsága
  L_c: Megtámasztások távolsága
  z_g: A teher a nyírási középpont felett
  z_j: Aszimmetria-jellemző
  k_c: Korrekciós tényező
  i_f_z: A nyomott öv inerciasugara
  f_shape: A nyomatéki ábra alakjának hatása
  held_flange: A nyomott öv meg van támasztva
  no_lateral_buckling: A kifordulás elhanyagolható
  lateral_buckling: A kifordulást vizsgálni kell
  not_like_rolled: A szelvény nem egyenértékű hengerelt szelvénnyel, ezért az általános eljárás képlete érvényes.
  M_b_Rd: Kifordulási ellenállás
  angle_buckles_sideways: A szögacélok kifordulására a program nem terjed ki.
  cannot_buckle_sideways: A megtámasztás vagy a szelvény alakja kizárja a kifordulást (EN 1993-1-1 6.3.2.1(2)).
  held_flange_is_compressed: Minden kombinációban a folytonosan megtámasztott felső öv nyomott, ezért a gerenda nem fordulhat ki (EN 1993-1-1 6.3.2.1(2)).
  hinges_need_restraint: A képlékeny csuklók oldalirányú megtámasztását (6.3.5) a program csak akkor tekinti igazoltnak, ha mindkét öv folytonosan meg van fogva.
  flange_method_overhang: Az övmerevség-vizsgálat szabad végű konzolra nem alkalmazható.
  shear_centre_moves: A változó, aszimmetrikus övű tartóra csak az övmerevség-vizsgálat alkalmazható.
  not_doubly_symmetric: A 6.3.3 pont csak kétszeresen szimmetrikus szelvényre érvényes.
  n_buckling: Kihasználtság kihajlásra
  m_buckling: Kihasználtság hajlításra
  C_m: Egyenértékű nyomatéki tényező
  k_interaction: Interakciós tényező
  eta_member: Együttes kihasználtság
  web_buckles: A nyírási horpadást vizsgálni kell
  web_is_stocky: Nyírási horpadás nem lép fel
  a_panel: A gerincmező hossza
  k_tau: Nyírási horpadási tényező
  lambda_bar_w: A gerinc karcsúsága
  V_bw_Rd: A gerinc ellenállása
  V_bf_Rd: Az övek hozzájárulása
  V_b_Rd: Nyírási horpadási ellenállás
  A_f: A kisebb öv hatékony területe
  M_f_Rd: Az övek nyomatéki ellenállása
  M_pl_Rd: Képlékeny nyomatéki ellenállás
  flanges_help: Az öveknek van tartaléka
  flanges_are_used: Az övek ki vannak használva
  b_f: Számításba vett övszélesség
  c_hinges: Az övcsuklók távolsága
  k_induced: Tényező az öv igénybevétele szerint
  flanges_buckle_in_shear: A karcsú övlemezek nyírási horpadására a program nem terjed ki.
  b_st: A borda szélessége
  t_st: A borda vastagsága
  b_strip: Együttdolgozó gerincsáv
  A_st: A borda területe
  I_st: A borda inercianyomatéka
  I_st_min: Szükséges inercianyomaték
  A_st_min: Szükséges bordaterület
  N_st_Ed: Nyomóerő a bordában
  b_st_max: Legnagyobb szélesség elcsavarodás ellen
  e_post: A véglezáró bordák távolsága
  needs_support_stiffeners: A karcsú gerincet a támaszoknál merevíteni kell (EN 1993-1-5 5.1(2)), de a bordák nincsenek megadva.
  needs_stiffener_plate: A merevítőbordák mérete nincs megadva.
  needs_bearing: A karcsú gerincet borda nélküli helyen koncentrált erő terheli, de a felfekvési hossz nincs megadva.
  s_s: Merev felfekvési hossz
  k_F: Beroppanási tényező
  F_cr: Kritikus erő
  m_patch: Segédmennyiség
  l_e: Hatékony hossz a tartóvégen
  l_y: Terhelt hossz
  l_eff: Az erő szétoszlásának hossza
  F_Rd: Beroppanási ellenállás
  plastic_analysis: "Képlékeny erőtani számítás: minden nyílásban azonos nyomatékú csuklók alakulnak ki a befogott végeken és a mezőben. A fenti ábrák és támaszerők a rugalmas állapotot mutatják."
  plastic_needs_gravity: A képlékeny számítás csak lefelé ható erőkre terjed ki.
  x_hinge: A mezőcsukló a nyílás elejétől
  M_free: Nyomaték ugyanott, végnyomatékok nélkül
  M_hinge: A csuklók nyomatéka
  h_0: Az övrudak tengelytávolsága
  h_b: A heveder szélessége
  t_b: A heveder vastagsága
  I_1: Az osztott szelvény inercianyomatéka
  I_half: Inercianyomaték egy övrúdra
  I_b: Egy heveder inercianyomatéka
  lambda: Karcsúság
  mu: Hatékonysági tényező
  S_v: Nyírási merevség
  A_d: Egy rácsrúd területe
  d_diagonal: A rácsrúd hossza
  e_0: Kezdeti görbeség
  M_second_order: Másodrendű nyomaték
  N_half: Egy övrúdra jutó erő
  N_ch_Ed: A jobban nyomott övrúd ereje
  M_ch_Ed: Nyomaték az övrúdban
  L_chord: Az övrúd kihajlási hossza
  V_b_Ed: Nyíróerő egy hevederben
  M_b_Ed: Nyomaték egy hevederben
  N_diagonal: Erő egy rácsrúdban
  built_up_out_of_range: A 6.4 pont csak nyomásra és az övrudak síkjában ható nyomatékra, kis hézagú rúdnál csak nyomásra terjed ki.
  holes_without_flange: Öv nélküli, furattal gyengített szelvény hajlítására a program nem terjed ki.
  C_level: A teher helyzetének tényezője
  weakest_section: A kifordulás sajátértéke a leggyengébb szakasz merevségeivel készült.
  flat_is_stable: A borda nem csavarodik el
  first_order: Az elsőrendű számítás elegendő
  second_order: Ahol 10-nél kisebb, ott a számítás másodrendű, jele (II)
  bearing_matters: A gerinc borda nélküli helyen akkora erőt kap, hogy a teherbírása a felfekvési hossztól függ, de az nincs megadva.

revision:
  id: Jel
  date: Kelt
  description: A módosítás tárgya
  author: Készítette

diff:
  title: Változásjegyzék
  old: Korábbi
  new: Új
  whole: az egész elem
  combination: Új mértékadó kombináció
  change: Változás
  added: új elem
  removed: törölt elem
  verdicts: Megváltozott minősítések
  members: Új és törölt elemek
  inputs: Módosított adatok
  utilisations: Kihasználtságok
  values: Eredmények
  none: A két változat adatai és eredményei megegyeznek.

homework:
  task_sheet: Feladatlap
  feedback: Értékelés
  summary: Az évfolyam eredményei
  solution: "Mintamegoldás: {0} ({1})"
  course: Tantárgy
  task: Feladat
  name: Név
  code: Neptun-kód
  deadline: Beadási határidő
  problem: A feladat
  data: Egyéni adatok
  choices: Megtervezendő
  questions: Kérdések
  question: Kérdés
  answer: Válasz
  unit: Mértékegység
  points: Pontszám
  most: Elérhető
  grade: Érdemjegy
  verdict: Minősítés
  result: Eredmény
  reasons: Indoklás
  attention: Megjegyzések
  spread: Az érdemjegyek megoszlása
  students: Létszám
  handed_in: Beadta
  mean: A beadott feladatok átlaga
  chart: A beadott válaszok megoszlása kérdésenként
  grade1: elégtelen (1)
  grade2: elégséges (2)
  grade3: közepes (3)
  grade4: jó (4)
  grade5: jeles (5)
  grades: "Ponthatárok: {0}."
  from_points: "{0}: {1} ponttól"
  passes: A választott kialakítás megfelel ({0})
  between: A kihasználtság {1} és {2} között van ({0})
  how_to_answer: A válaszokat a mellékelt válaszfájlok egyikébe írja, mértékegységgel együtt, legalább három értékes jegyre.
  answer_file: Minden kettőspont után írjon egy szóközt, majd a számot a mértékegységével együtt.
  correct: helyes
  follow-through: következményhiba
  wrong: hibás
  missing: hiányzik
  unreadable: olvashatatlan
  within: Helyes. Az eltérés {0} (a pontos érték {1}, a tűrés {2}).
  within_own: "Helyes: az eltérés ({0}) a korábbi, elfogadott értékek kerekítéséből adódik. A pontos érték {1}."
  follows: "Egy korábbi hibából következik: a saját értékeivel számolva {2} adódik. Az eltérés {0} (a helyes érték {1})."
  outside: Hibás. Az eltérés {0} (a helyes érték {1}, a tűrés {2}).
  guarded_correct: Helyes.
  guarded_follow-through: Egy korábbi hibából helyesen következik.
  guarded_wrong: Az eltérés nagyobb a tűrésnél.
  absurd: Ezzel az értékkel a további lépések nem követhetők.
  no_answer: Nincs válasz.
  cannot_read: "A válasz nem olvasható: egy szám és a mértékegysége kell ({0})."
  no_such_result: A választott kialakításnál ez az eredmény nem értelmezhető.
  cause_sign: "Valószínű ok: előjelhiba."
  cause_unit: "Valószínű ok: mértékegység-átváltási hiba (a szorzó {0})."
  cause_missing_factor: "Valószínű ok: hiányzó biztonsági tényező."
  cause_other_factor: "Valószínű ok: téves biztonsági tényező."
  cause_factor: "Valószínű ok: hiányzó vagy fölösleges biztonsági tényező ({0})."
  design_is: "A választott kialakítás minősítése: {0}; a kihasználtság {1}. Mértékadó: {2}."
  range_is: "Az előírt tartomány: {0} – {1}."
  is_met: Teljesül.
  is_not_met: Nem teljesül.
  not_marked_yet: Az oktató még nem pontozta.
  by_teacher: A pontszámot az oktató adta.
  grade_by_teacher: Az érdemjegyet az oktató állapította meg.
  extra: "Az oktató pontmódosítása: {0}."
  choice_missing: "Hiányzik a választott érték: {0}."
  choice_refused: "A választott érték olvashatatlan vagy nem megengedett: {0}."
  choice_fails: A választott kialakítás nem számítható ({0}).
  marked_against_model: Helyette a mintamegoldás értékével számoltunk.
  own_choices: "A választott kialakítás: {0}."
  own_value: "Az Ön értéke: {0}."
  right_working: Helyesen
  own_working: Az Ön korábbi értékeivel
  not_handed_in: Nem érkezett megoldás.
  not_read: A beadott fájl nem olvasható.
  broken: "A beadott fájl nem olvasható: {0} ({1})."
  not_asked: "Ilyen kérdés nincs, ezért nem számít: {0}."
  unknown: "Egyik hallgatóhoz sem köthető: {0}."
  duplicate: "Több fájl érkezett. Értékelve: {0}; kihagyva: {1}."
  other_code: "A fájl ({0}) más hallgató kódját tartalmazza: {1}."
  lookalike: "A válaszok jobban illenek egy másik hallgató ({0}) adataihoz: azokkal {1}, a sajátjaival {2} válasz egyezik."
  other_value: "A projekt nem a kiadott adatot használja: {0} = {1}, a kiadott érték {2}."
  other_factors: "A projekt nem a kiadott tényezőket használja ennél a teheresetnél: {0}."
  other_fact: "A projekt eltér a kiadott feladattól ({0}): {1}."
  fact_type: az elem típusa
  fact_spans: a támaszközök
  fact_materials: az anyagjellemzők
  fact_loads: a terhek vagy a támaszok
  not_followed: Eltérő kiindulási adatok mellett következményhibáért nem jár pont.
  too_many_files: Csak az első {0} fájlt néztük meg.
  unconfirmed: "A kiadott adat nem található a projektben: {0}."
  fact_forces: a támaszok fajtája vagy a terhek elrendezése
  fact_settings: "a vizsgálat beállításai ({0})"
  fact_section: keresztmetszet vagy betonfedés
  partial: részpontszám
  other_variant: "A válaszfájl más adatokhoz készült: a feladat a kiadás óta megváltozott, vagy a fájl másé."

use:
  A: lakás, födém
  A_stairs: lakás, lépcső
  A_balcony: lakás, erkély
  B: iroda
  C1: gyülekezési terület asztalokkal
  C2: gyülekezési terület rögzített ülésekkel
  C3: gyülekezési terület akadályok nélkül
  C4: testmozgásra szolgáló terület
  C5: tömeg befogadására szolgáló terület
  D1: kiskereskedelmi üzlet
  D2: áruház
  E1: raktár
  F: gépjármű 30 kN-ig
  G: gépjármű 160 kN-ig
  H: nem járható tető

layer:
  reinforced-concrete: Vasbeton
  concrete: Beton
  lightweight-concrete: Könnyűbeton
  screed: Cementesztrich
  lime-cement-plaster: Mész-cement vakolat
  gypsum-plaster: Gipszvakolat
  granite: Gránit
  limestone: Tömör mészkő
  sand: Homok
  gravel: Kavics
  softwood: Fenyőfa
  hardwood: Keményfa
  plywood: Rétegelt lemez
  osb: OSB-lap
  steel: Acél
  aluminium: Alumínium
  glass: Üveg
  bitumen: Bitumenes szigetelés
  asphalt: Aszfalt
  water: Víz
  ceramic-tile: Kerámiaburkolat
  plasterboard: Gipszkarton
  solid-brick: Tömör téglafal
  hollow-brick: Üreges téglafal
  aerated-concrete: Pórusbeton
  mineral-wool: Ásványgyapot
  polystyrene: Polisztirolhab
  soil: Termőföld

ec1:
  layer: Réteg
  layers: "A rétegek súlya: vastagság és térfogatsúly szorzata"
  g_w: A fal folyómétersúlya
  l_w: A falak hossza
  A: Terhelt terület
  g_walls: A falak elosztott súlya
  g_k: A rétegrend súlya
  g_k_plan: Súly az alaprajzi vetületre
  alpha: Tetőhajlás
  g_p: Áthelyezhető válaszfal súlya
  q_p: Helyettesítő válaszfalteher
  category: "Használati osztály: {0} ({1})."
  q_k: Megoszló hasznos teher
  Q_k: Koncentrált hasznos teher
  alpha_A: Csökkentés a terület szerint
  alpha_n: Csökkentés a szintszám szerint
  q_k_A: Csökkentett hasznos teher
  q_k_n: Csökkentett hasznos teher
  n: A szintek száma
  not_both_reductions: A szintszám szerinti csökkentés nem alkalmazható sem a terület szerintivel, sem a $psi$ tényezővel együtt (EN 1991-1-1 3.3.2(2)).
  altitude: Tengerszint feletti magasság
  s_k: Felszíni hóteher
  C_e: Szélhatás miatti tényező
  C_t: Hőmérsékleti tényező
  mu: Alaki tényező
  s: A tető hóterhe
  s_low: Féloldalas hóteher kisebbik értéke
  s_Ad: Rendkívüli hóteher
  terrain: "Terepkategória: {0}."
  h: Az épület magassága
  h_p: Az attika magassága
  v_b_0: Kiindulási szélsebesség
  c_dir: Iránytényező
  c_o: Domborzati tényező
  z_0: Érdességi hossz
  z_min: Legkisebb magasság
  v_b: A szélsebesség alapértéke
  z_e: Referenciamagasság
  k_r: Beépítettségi tényező
  c_r: Érdességi tényező
  v_m: Átlagos szélsebesség
  I_v: Turbulenciaintenzitás
  q_peak: A torlónyomás csúcsértéke
  w_i: Belső nyomás
  direction0: Szél a hosszoldalra merőlegesen
  direction90: Szél a hosszoldallal párhuzamosan
  b: Méret a szélre merőlegesen
  d: Méret a szél irányában
  e: A zónák alapmérete
  r: Magasság és mélység aránya
  zone: Zóna
  zones: Szélnyomás zónánként, kN/m²; a nyomás pozitív, a szívás negatív

frame:
  frame_model: Síkbeli, lineárisan rugalmas rúdszerkezet; a csomópontok a síkra merőlegesen meg vannak támasztva.
  truss_model: Síkbeli rácsos tartó csuklós csomópontokkal; minden teher a csomópontokon hat.
  cracked: A számítás a betonrudak berepedését úgy veszi figyelembe, hogy a fenti hajlítási merevséget $0.4 / gamma_cE$ értékével szorozza (EN 1992-1-1 H.1.2(3)).
  uncracked: A betonrudak a repedésmentes keresztmetszet merevségével szerepelnek.
  group: Csoport
  group_top: felső öv
  group_bottom: alsó öv
  group_diagonals: ferde rácsrudak
  group_posts: oszlopok
  group_web: rácsrudak
  bar: Rúd
  bars: Rudak
  section: Szelvény
  sections: A rudak keresztmetszete, merevsége és súlya
  given_stiffness: megadott merevség
  self_weight: "A rudak önsúlya ehhez a teheresethez tartozik: {0}."
  loads: Terhek
  direction: Irány
  down: lefelé
  projected: lefelé, vetületre
  normal: a rúdra merőlegesen
  x: jobbra
  z: felfelé
  clockwise: az óramutató járása szerint
  settlement: Támaszmozgás
  height: A keret magassága
  columns: A számításba vett oszlopok
  alpha_h: Magassági tényező
  alpha_m: Az oszlopszám tényezője
  phi: Kezdeti ferdeség
  imperfection: A teherbírási kombinációkban minden függőleges terhet a $phi$-szeresével egyenlő vízszintes erő kísér, jobbra (+ φ) vagy balra (− φ).
  critical: "A legkisebb kritikus teherszorzót adó kombináció: {0}."
  collapses: Van olyan kombináció, amelyben a keretnek nincs másodrendű egyensúlyi helyzete; ezért igénybevételek sem adhatók meg.
  forces: A rudak szélső igénybevételei teherbírási határállapotban, kN és kNm
  combination_of: "{0} mértékadó kombinációja"
  reactions: Támaszerők teheresetenként és a tervezési szélsőértékek, kN és kNm; alul az egyensúly ellenőrzése, nyomaték az origóra
  rows: Az együtt fellépő igénybevételek a rúdszerkezet számításából származnak.
  checks_of: "A rudak ellenőrzése: {0}"
  group_table: A csoport rúdjai; utána a mértékadó rúd részletes számítása következik
  not_checked: Ezeknek a rudaknak csak az igénybevételei készültek el.
  needs_imperfection: Kezdeti ferdeség nélkül a rúdhossz nem vehető kihajlási hossznak, és kihajlási hossz nincs megadva.
  beam_is_a_column: A gerendaként vasalt rúd nyomóereje akkora, hogy a másodrendű hatásait is vizsgálni kell.
  movement: Elmozdulás
  ends_move: A rúd egyik vége nincs alátámasztva, így a végeihez mért lehajlás nem jellemzi.
  parts: A rudak hálózati hossza és tömege
  needs_length: A keret érzékeny a másodrendű hatásokra, ezért a vasbeton oszlop kihajlási hosszát meg kell adni.
  needs_bow: "Az erősen nyomott rúd görbeségi imperfekcióját a program nem számítja: meg kell adni a kilengő kihajlási hosszat."
  soft_truss: A rácsos tartó egésze érzékeny a másodrendű hatásokra, az imperfekcióját pedig a program nem számítja.

prestress:
  phi_p: A pászma átmérője
  A_p_1: Egy pászma területe
  f_pk: Szakítószilárdság
  f_p01k: Egyezményes folyáshatár
  f_pd: Tervezési szilárdság
  E_p: Rugalmassági modulus
  rho_1000: Relaxáció 1000 óra alatt
  A_p: A feszítőacél területe
  mu_p: Relatív feszültség
  t_c: A beton kora
  f_ck_t: Nyomószilárdság ebben a korban
  beta_cc: A szilárdulás mértéke
  f_ctm_t: Húzószilárdság ebben a korban
  E_cm_t: Rugalmassági modulus ebben a korban
  sigma_p_max: Feszültség a sajtónál
  Delta_s: Ékcsúszás
  L_bed: A feszítőpad hossza
  Delta_T: Hőmérséklet-emelkedés
  t_T: A hőérlelés ideje
  t_eq: Egyenértékű relaxációs idő
  mu: Súrlódási tényező
  k_w: Véletlen irányeltérés méterenként
  Delta_sigma_sl: Veszteség az ékcsúszásból
  Delta_sigma_theta: Veszteség a hőérlelésből
  Delta_sigma_r_0: Relaxáció a ráengedésig
  Delta_sigma_mu: Súrlódási veszteség
  Delta_sigma_el: Veszteség a rugalmas összenyomódásból
  Delta_sigma_pr: Relaxáció 500 000 óra alatt
  Delta_sigma_csr: Kúszás, zsugorodás és relaxáció együtt
  k_cs: A beton visszarugózásának tényezője
  sigma_p_0: Feszültség a ráengedés előtt
  sigma_p_anchored: Feszültség a lehorgonyzás után
  sigma_sl: Az ékcsúszás tükrözési szintje
  theta: Irányváltozás a sajtótól
  x_j: Távolság a sajtótól
  sigma_c_mean: Átlagos betonfeszültség a betétnél
  sigma_c_p: Betonfeszültség a betétnél
  e_p: A feszítés külpontossága
  M_g: Önsúlynyomaték, a másodlagossal együtt, ha van
  M_qp: Kvázi-állandó nyomaték, a másodlagossal együtt, ha van
  sigma_pm_0: Kezdeti feszültség
  sigma_pm_t: Végső feszültség
  P_m_0: Kezdeti feszítőerő
  P_m_t: Végső feszítőerő
  nonlinear_creep: A tartós nyomás nagy, ezért a kúszás nemlineáris.
  eta_1: Tapadási körülmények
  alpha_1: A ráengedés módja
  f_bpt: Tapadási feszültség ráengedéskor
  l_pt: Erőátadódási hossz
  l_pt_1: Alsó tervezési értéke
  l_pt_2: Felső tervezési értéke
  f_bpd: Lehorgonyzási tapadószilárdság
  z_c: A súlypont mélysége
  I_c: A betonkeresztmetszet inerciája
  W_sup: Keresztmetszeti modulus felül
  W_inf: Keresztmetszeti modulus alul
  strands: "{0} pászma"
  tendon: "{0}. betét, {1} pászma"
  height: Magasság [mm]
  order: Sorszám
  equivalent_loads: "A feszítést helyettesítő terheivel vesszük figyelembe: ezek az elsődleges nyomaték második deriváltjából és a tartóvégi nyomatékokból adódnak. A másodlagos nyomaték a belőlük számított és az elsődleges nyomaték különbsége."
  M_loads: Nyomaték a terhekből
  M_shifted: Nyomaték az eltolt ábrából
  V_loads: Nyíróerő a terhekből
  M_sec: Másodlagos nyomaték
  V_sec: Másodlagos nyíróerő
  P_k: A feszítőerő karakterisztikus értéke
  M_c: Nyomaték a betonon
  sigma_sup: Feszültség a felső szálban
  sigma_inf: Feszültség az alsó szálban
  uncracked: A keresztmetszet nem reped be.
  cracked: A keresztmetszet bereped.
  sigma_c: A beton legnagyobb nyomófeszültsége
  sigma_ct: A beton legnagyobb húzófeszültsége
  sigma_s: A lágyvas feszültsége
  own_weight: önsúly és feszítés
  needs_lifting: Az emelési pontok helye nincs megadva.
  lifted: "{0} × önsúly, emelési pontok a végektől {1} távolságra"
  Delta_sigma_p: Növekmény a terhekből
  z_d: A vizsgált szál a súlyponttól
  sigma_M: Húzás a terhekből
  sigma_P: Nyomás a feszítésből
  epsilon_edge: A húzott szél nyúlása
  l_x: Távolság a tartóvégtől
  sigma_p_Rd: A betét legnagyobb feszültsége
  epsilon_p_0: Előnyúlás
  crushed: A beton nem tudja egyensúlyozni a feszítőerőt.
  F_p: Erő a feszítőbetétben
  F_s: Erő a lágyvasban
  A_cc: A nyomott zóna területe
  z_cc: Súlypontjának mélysége
  F_c: Erő a betonban
  Sigma_F: Az acélerők összege, az egyensúly igazolására
  needs_anchorage: A lehorgonyzó lemez és a tartóvég kengyelei nincsenek megadva.
  a_p: A lehorgonyzó lemez magassága
  P_d: A lehorgonyzási erő
  T_Ed: Hasítóerő
  A_links: A kengyelszárak területe
  T_Rd: A kengyelek ellenállása
  b_w: A gerinc hasznos szélessége
  alpha_p: A betét hajlása
  S: Statikai nyomaték
  z_w: A vizsgált szál a súlyponttól
  V_uncracked: A repedésmentes gerinc ellenállása
  uncracked_in_bending: A hajlítás itt nem repeszti be a tartót.
  A_s_end: Alsó lágyvas a támasznál
  F_E: Lehorgonyzandó erő
  F_tie: A lehorgonyzott acél ereje
  w_q: Lehajlás a terhekből
  w_p: Lehajlás a feszítésből
  w_cs: Zsugorodásból és berepedésből
  w: Eredő lehajlás
  magnel: A négy egyenes a ráengedés és a karakterisztikus kombináció szélsőszál-feszültségeit korlátozza az $x$ = {0} keresztmetszetben.
  magnel_empty: "A megengedett tartomány üres: ez a keresztmetszet semmilyen feszítőerővel és külpontossággal sem marad repedésmentes a feszültségkorlátokon belül."
  magnel_inside: A választott feszítés a megengedett tartományban van.
  magnel_outside: "A választott feszítés a tartományon kívül esik: a keresztmetszet bereped, vagy túllép egy feszültségkorlátot. Erről a fenti vizsgálatok döntenek."
  condition1: ráengedés, húzás felül
  condition2: ráengedés, nyomás alul
  condition3: használat, nyomás felül
  condition4: használat, húzás alul
  chosen: választott
  phi_duct: A pászma vagy a cső átmérője
  c_p: A betét fedése
  b_p: Szélesség a betétnél
  c_p_req: Szükséges fedés
  b_req: Szükséges szélesség
  outline: a gerenda
  sigma_fibre: Nyomás a vizsgált szálban
  A_n: Terület az üres csövek nélkül
  z_n: Súlypontjának mélysége
  I_n: Inerciája
  M_n: Nyomaték erre a súlypontra
  n_p: Az alsó övre jutó pászmák száma
