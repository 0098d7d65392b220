# A roof-truss homework: build-up, snow, a Warren truss of hollow sections, and its welded joints.
format: 1

project:
  title: Acél rácsos tetőtartó
  subtitle: Házi feladat, erőtani számítás
  designer: {name: Tervező neve}
  date: 2026-12-18
  description: |
    # Vázlatterv

    A téglafalas csarnok tetejét {{ L }} fesztávolságú, egymástól {{ a }} távolságra álló acél rácsos tartók hordják,
    amelyek a falak vasbeton koszorújára támaszkodnak. A tartó szimmetrikus rácsozású, magassága középen {{ h }},
    felső öve mindkét irányban {{ i }} lejtésű. A trapézlemezes héjazatot a felső öv csomópontjain ülő szelemenek tartják.

    A felső övet a tetősíkban lévő szélrácshoz kötött szelemenek, az alsó övet a két szélső és a két közbenső
    csomópontjánál hosszkötések támasztják meg oldalirányban.

    # Anyagminőségek

    | Szerkezet | Anyag | Szelvény |
    |---|---|---|
    | Övek | S275 J0 | melegen alakított négyzetes zárt szelvény |
    | Rácsrudak | S275 J0 | hidegen alakított négyzetes zárt szelvény |

    # Terhek

    - A tető rétegrendje és a hóteher a felső öv, a {{ g_gep }} gépészeti teher az alsó öv csomópontjait terheli, kéttámaszú átvitellel.
    - A tető karbantartási terhe kisebb a hótehernél, és azzal nem egyidejű, ezért nem mértékadó.
    - A feladat a szélteherre és a rendkívüli hóteherre nem terjed ki. Megépülő tetőnél mindkettőt vizsgálni kell:
      a szélszívás az alsó övben nyomást okozhat.

    A számítás az *Acélszerkezetek méretezése Eurocode 3 szerint. Gyakorlati útmutató* 5.1.2. szakaszának sorrendjét követi.

variables:
  L: 20 m              # span
  a: 6 m               # spacing of the trusses
  h: 1.4 m             # depth at midspan
  i: 3 %               # slope of the top chord
  g_gep: 0.25 kN/m2    # services
  g_cs: 16 mm          # gap between the diagonals at a node

load_cases:
  - {id: G, type: permanent, title: "Önsúly, rétegrend és gépészet"}
  - {id: S, type: snow, group: snow, title: Hó a teljes tetőn}
  - {id: SB, type: snow, group: snow, title: "Hó, a bal oldalon fele értékkel"}
  - {id: SJ, type: snow, group: snow, title: "Hó, a jobb oldalon fele értékkel"}

members:
  - id: T1
    type: build-up
    title: A tető állandó terhe
    layers:
      - {title: Vízszigetelő lemez, weight: 0.03 kN/m2}
      - {material: mineral-wool, thickness: 200 mm}
      - {title: Párazáró fólia, weight: 0.01 kN/m2}
      - {title: Trapézlemez, weight: 0.09 kN/m2}
      - {title: Szelemenek és szélrács, weight: 0.1 kN/m2}

  - id: H1
    type: snow
    title: Hóteher
    altitude: 200 m
    roof: duo-pitch
    pitch: atan(i)

  - id: SZ
    type: sheet
    title: A trapézlemez és a szelemenek
    cells:
      - text: |
          A trapézlemez és a szelemenek méretezése nem része a feladatnak; mindkettő a gyártó táblázataiból választható ki
          az alábbi adatokkal.
      - calc: |
          a_sz = L / 10 -> m                      # A szelemenek távolsága
          g_sz = T1.g_k * a_sz -> kN/m            # Egy szelemen állandó terhe
          s_sz = H1.s_1 * a_sz -> kN/m            # Egy szelemen hóterhe

  - id: R1
    type: truss
    title: A rácsos főtartó
    pattern: warren
    span: L
    depth: h
    slope: i
    panels: 10
    steel: S275
    groups:
      top: {section: SHS 120x120x6.3}    # the joints need more than `auto`, which sizes the bars alone
      bottom: {section: SHS 120x120x5, held_at: 6 m}    # as wide as the top chord, for the joints
      web: {section: CFSHS 90x90x3}
    tributary_width: a
    loads:
      - {case: G, area: T1.g_k, direction: down, title: Rétegrend}
      - {case: G, area: g_gep, chord: bottom, from: 1 m, to: L - 1 m, title: Gépészet}
      - {case: G, node: [B1, B10], point: g_gep * a * 1 m, title: Gépészet a falak mellett}
      - {case: S, area: H1.s_1, title: Hó}
      - {case: SB, area: H1.s_low_1, to: L / 2, title: Fél hóteher}
      - {case: SB, area: H1.s_2, from: L / 2, title: Hó}
      - {case: SJ, area: H1.s_1, to: L / 2, title: Hó}
      - {case: SJ, area: H1.s_low_2, from: L / 2, title: Fél hóteher}
    deflection: {total: L/200, variable: L/250}

  - id: C1
    type: truss-joint
    title: Rúdbekötés a támasznál
    before:
      - text: |
          A rácsrudakat körbevezetett varrat köti az övekhez, minden csomópontban azonos gyökmérettel; a szomszédos
          rácsrudak között {{ g_cs }} hézag marad. Övenként a legnagyobb rácsrúderejű és a legnagyobb överejű csomópontot
          vizsgáljuk. Az övek túlnyúlnak a szélső csomópontokon, és a végüket ráhegesztett lemez zárja le.
    from: R1
    node: T0
    throat: auto

  - id: C2
    type: truss-joint
    title: A felső öv első közbenső csomópontja
    from: R1
    node: T1
    gap: g_cs
    throat: auto

  - id: C3
    type: truss-joint
    title: A felső öv csomópontja a tetőgerincnél
    from: R1
    node: T5
    gap: g_cs
    throat: auto

  - id: C4
    type: truss-joint
    title: Az alsó öv szélső csomópontja
    from: R1
    node: B1
    gap: g_cs
    throat: auto

  - id: C5
    type: truss-joint
    title: Az alsó öv középső csomópontja
    from: R1
    node: B5
    gap: g_cs
    throat: auto

  - id: F1
    type: steel-member
    title: A felső öv a csomóponti külpontossággal
    before:
      - text: |
          A nyomott övet a külpontosság nyomatékára is méretezni kell (EN 1993-1-8 5.1.5). A biztonság javára a legnagyobb
          överővel együtt vesszük fel a legnagyobb överő-különbség és a legnagyobb külpontosság nyomatékát, amelyen
          a csomópontba futó két övrúd egyenlően osztozik.
    section: SHS 120x120x6.3
    steel: S275
    length: SZ.a_sz
    forces:
      - name: Burkoló érték
        N: R1.N_Ed_min_O5
        M_y: (R1.N_Ed_min_O1 - R1.N_Ed_min_O2) * C3.e / 2

  - id: I1
    type: welded-joint
    title: Az alsó öv helyszíni illesztése
    before:
      - text: |
          A tartó két fele középen, körbefutó, teljes beolvadású, alátétlemezes tompavarrattal kapcsolódik egymáshoz.
    joint: tee
    weld: butt
    from: R1
    node: B5
    bar: U5

  - id: I2
    type: welded-joint
    title: A felső öv helyszíni illesztése
    joint: tee
    weld: butt
    from: R1
    node: T5
    bar: O5

  - id: L1
    type: sheet
    title: A lehajlás ellenőrzése
    cells:
      - text: A lehajlást a rácsos tartó (R1) rúdmodellje adja, a karakterisztikus kombinációban.
      - calc: |
          w = R1.deflection.w  # A legnagyobb lehajlás
          w_lim = R1.deflection.w_lim  # A megengedett lehajlás
      - check: w <= w_lim
        title: Lehajlás

  - id: M1
    type: sheet
    title: A merevítések
    cells:
      - text: |
          A szélrács és a hosszkötések méretezése nem része a feladatnak. A főtartó kihajlási hosszai feltételezik,
          hogy ezek a vázlatterv szerint megépülnek.
