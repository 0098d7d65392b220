# A welded floor girder of 18 m with stiffeners, rigid end posts and heavier middle flanges, and the joists that it carries.
format: 1
project:
  title: Üzemi épület, közbenső födém
  subtitle: Hegesztett főtartó és fióktartói
  client: Minta Kft.
  site: 1234/5 hrsz.
  designer: {name: Tervező neve, licence: T 01-00000}
  date: 2026-12-18
  description: |
    A 18 m támaszközű hegesztett főtartók 7,5 m-enként állnak. A vasbeton lemezt 3 m-enként kéttámaszú fióktartók
    hordják; a lemez és az acéltartók együttdolgozását a számítás nem veszi figyelembe.

    A fióktartók keresztbordákhoz csatlakoznak, és a főtartót oldalirányban, valamint elcsavarodás ellen is
    megtámasztják. A főtartó övei a középső 10 m-en erősebbek, a végein kettős, merev véglezáró borda készül. Az egyik mezőben
    gépalap terheli a felső övet, borda nélküli helyen.

variables:
  g_k: 4.5 kN/m2
  q_k: 4 kN/m2

load_cases:
  - {id: G, type: permanent, title: Önsúly és rétegrend}
  - {id: Q, type: imposed, category: E, title: Üzemi teher}

members:
  - id: F1
    type: steel-beam
    title: Fióktartó
    spans: [7.5 m]
    section: IPE 400
    steel: S355
    lateral_restraints: continuous
    tributary_width: 3 m
    loads:
      - {case: G, area: g_k, title: Lemez és padló}
      - {case: Q, area: q_k, title: Üzemi teher}

  - id: G1
    type: steel-beam
    title: Főtartó
    spans: [18 m]
    section: {flange: 360x20, web: 1300x10, weld: 5 mm}
    flanges:
      - {from: 4 m, to: 14 m, flange: 400x28}
    steel: S355
    lateral_restraints: [3 m, 6 m, 9 m, 12 m, 15 m]
    stiffeners: {plate: 120x12, spacing: 3 m}
    support_stiffeners: 150x16
    end_post: 200 mm
    bearing: 200 mm
    after:
      - text: A felvett méretek összevetése az előtervezés közelítő képleteivel, a 3. osztályú keresztmetszet feltevésével.
      - calc: |
          h_w_min = 18 m / 20 -> mm  # A szokásos legkisebb gerincmagasság
          W_req = M_Ed_max / 355 MPa -> cm3  # Szükséges keresztmetszeti modulus
          W_w = 10 mm * (1300 mm)^2 / 6 -> cm3  # Ebből a gerincé
          A_f_req = (W_req - W_w) / 1300 mm -> cm2  # Egy öv szükséges területe
          A_f = 400 mm * 28 mm -> cm2  # A középső öv területe
    loads:
      - {from: F1, support: 2, at: [3 m, 6 m, 9 m, 12 m, 15 m], title: Bal oldali fióktartó}
      - {from: F1, support: 1, at: [3 m, 6 m, 9 m, 12 m, 15 m], title: Jobb oldali fióktartó}
      - {case: Q, point: 60 kN, at: 7.5 m, title: Gépalap}
