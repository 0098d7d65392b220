# Punching by EC2, Model Code 2010 and MSZ 15022 side by side, with a published table and the upper limits rebuilt.
format: 1

project:
  title: Síklemez födém átszúródása
  subtitle: Az Eurocode 2, a Model Code 2010 és az MSZ 15022 összevetése
  client: Minta Kft.
  designer: {name: Tervező neve, licence: T 01-00000}

# For headed studs, as in the paper below. In a real design, take it from the product's approval.
parameters: {k_max: 2.0}

defaults:
  rc-punching: {position: interior, rebar: B500B}

members:
  - id: A1
    type: rc-punching
    title: Közbenső pillér csapokkal, gépészeti áttörés mellett
    codes: [EC2, MC2010, MSZ15022]    # the first decides the verdict
    column: {b: 400 mm, h: 400 mm}
    d: 220 mm
    rho_l: 1.1 %
    concrete: C30/37
    beta: 1.15
    openings:
      - {x: -1150 mm, y: 0 mm, b: 300 mm, h: 400 mm}
    reinforcement: {type: studs, bars: 14Ø12, first: 90 mm, spacing: 120 mm, count: 6}
    mc2010: {level: 2, spans: [6.6 m, 6.6 m]}
    forces:
      - {name: Teherbírás, V: 750 kN}

  - id: T1
    type: sheet
    title: Közölt összehasonlító táblázat újraszámítása
    cells:
      - text: |
          Forrás: Jobbágy Dávid – Völgyi István: *Vasbeton lemezek átszúródási méretezésének változása napjainkban*,
          Vasbetonépítés, 2019/2, 1. táblázat. Minden pillér négyzetes és közbenső, a beton C30/37. A *cikk* indexű oszlopok a közölt
          értékek. A cikk nem adja meg a csapkiosztást és a lemez nyomatékait, ezért a vasalás része és a
          Model Code szerinti ellenállások nem számíthatók újra.
      - calc: |
          f_ck = 30 MPa  # A beton karakterisztikus szilárdsága
          f_cd = f_ck / 1.5  # A beton tervezési szilárdsága
          nu = 0.6 * (1 - f_ck[MPa] / 250)  # Hatékonysági tényező
          beta = 1.15  # A külpontosság tényezője
          k_max = 1.96  # A felső korlát tényezője
      - text: |
          A cikk szövege szerint $k_max$ = 2,0, a közölt számok azonban 1,96-tal adódnak ki. Az MSZ szerinti felső
          korlátot a táblázat 1,15-tel osztja, bár a szöveg 20 százalékos növelést ír elő.
      - table:
          columns: [B, d, u_1_cikk, u_cikk, V_Hf_cikk]
          rows:
            - [500 mm, 210 mm, 4639 mm, 2660 mm, 1943 kN]
            - [300 mm, 210 mm, 3839 mm, 1860 mm, 1358 kN]
            - [250 mm, 210 mm, 3639 mm, 1660 mm, 1212 kN]
            - [200 mm, 210 mm, 3439 mm, 1460 mm, 1066 kN]
            - [800 mm, 1135 mm, 17463 mm, 6766 mm, 26710 kN]
            - [600 mm, 1135 mm, 16663 mm, 5966 mm, 23552 kN]
            - [500 mm, 210 mm, 4639 mm, 2660 mm, 1943 kN]
            - [300 mm, 210 mm, 3839 mm, 1860 mm, 1358 kN]
            - [250 mm, 210 mm, 3639 mm, 1660 mm, 1212 kN]
            - [200 mm, 210 mm, 3439 mm, 1460 mm, 1066 kN]
            - [800 mm, 1135 mm, 17463 mm, 6766 mm, 26710 kN]
            - [600 mm, 1135 mm, 16663 mm, 5966 mm, 23552 kN]
            - [500 mm, 210 mm, 4639 mm, 2660 mm, 1943 kN]
            - [300 mm, 210 mm, 3839 mm, 1860 mm, 1358 kN]
            - [250 mm, 210 mm, 3639 mm, 1660 mm, 1212 kN]
            - [200 mm, 210 mm, 3439 mm, 1460 mm, 1066 kN]
            - [800 mm, 1135 mm, 17463 mm, 6766 mm, 26710 kN]
            - [600 mm, 1135 mm, 16663 mm, 5966 mm, 23552 kN]
          calc: |
            u_1 = 4 * B + 4 * pi * d -> mm  # Átszúródási vonal az EC2 szerint
            u = 4 * B + pi * d -> mm  # Átszúródási vonal az MC2010 és az MSZ szerint
            V_Hf = 0.2 * d * f_cd * u / beta -> kN  # Felső korlát az MSZ szerint
            r_Hf = V_Hf / V_Hf_cikk  # A számított és a közölt felső korlát aránya
        caption: Az átszúródási vonalak és az MSZ szerinti felső korlát
      - table:
          columns: [B, d, rho_l, V_c_cikk, V_max_cikk]
          rows:
            - [500 mm, 210 mm, 1.63 %, 550 kN, 1439 kN]
            - [300 mm, 210 mm, 1.63 %, 456 kN, 1157 kN]
            - [250 mm, 210 mm, 1.21 %, 391 kN, 964 kN]
            - [200 mm, 210 mm, 1.21 %, 369 kN, 771 kN]
            - [800 mm, 1135 mm, 0.60 %, 5769 kN, 15076 kN]
            - [600 mm, 1135 mm, 0.60 %, 5505 kN, 12507 kN]
            - [500 mm, 210 mm, 2.00 %, 590 kN, 1541 kN]
            - [300 mm, 210 mm, 1.66 %, 459 kN, 1157 kN]
            - [250 mm, 210 mm, 1.59 %, 428 kN, 964 kN]
            - [200 mm, 210 mm, 1.30 %, 379 kN, 771 kN]
            - [800 mm, 1135 mm, 0.81 %, 6387 kN, 16676 kN]
            - [600 mm, 1135 mm, 0.64 %, 5641 kN, 12507 kN]
            - [500 mm, 210 mm, 1.18 %, 495 kN, 1292 kN]
            - [300 mm, 210 mm, 0.98 %, 385 kN, 1005 kN]
            - [250 mm, 210 mm, 1.08 %, 377 kN, 964 kN]
            - [200 mm, 210 mm, 1.03 %, 351 kN, 771 kN]
            - [800 mm, 1135 mm, 0.50 %, 5430 kN, 14190 kN]
            - [600 mm, 1135 mm, 0.47 %, 5094 kN, 12507 kN]
          calc: |
            k = min(1 + sqrt(200 / d[mm]); 2)  # Mérettényező
            v_Rd_c = (0.12 * k * (100 * rho_l * f_ck[MPa])^(1/3)) MPa  # A beton nyírási szilárdsága
            V_Rd_c = v_Rd_c * (4 * B + 4 * pi * d) * d / beta -> kN  # Teherbírás vasalás nélkül
            V_c = 0.75 * V_Rd_c -> kN  # A beton része a vasalt lemezben
            V_max = min(0.5 * nu * f_cd * 4 * B * d / beta; k_max * V_Rd_c) -> kN  # Felső korlát
            r_c = V_c / V_c_cikk  # A számított és a közölt betonrész aránya
            r_max = V_max / V_max_cikk  # A számított és a közölt felső korlát aránya
        caption: A beton része és a felső korlát az EC2 szerint

  # The paper's figures 11 and 12, for a 25 cm slab. As there, a ratio of about 1 % just carries the moment.
  # The paper gives neither the span nor the force: r_s stands for 6 m, and the force only has to pass.
  - id: F1
    type: rc-punching
    title: Felső korlát, 20/20 cm-es pillér, C20/25
    codes: [EC2, MC2010]
    column: {b: 200 mm, h: 200 mm}
    d: 210 mm
    rho_l: 1.2 %
    concrete: C20/25
    mc2010: {level: 3, r_s: 1.32 m, m_Ed: 160 kNm/m}
    limit_chart: true
    forces:
      - {name: Teherbírás, V: 200 kN}

  - id: F2
    type: rc-punching
    title: Felső korlát, 20/20 cm-es pillér, C30/37
    codes: [EC2, MC2010]
    column: {b: 200 mm, h: 200 mm}
    d: 210 mm
    rho_l: 1.2 %
    concrete: C30/37
    mc2010: {level: 3, r_s: 1.32 m, m_Ed: 170 kNm/m}
    limit_chart: true
    forces:
      - {name: Teherbírás, V: 200 kN}

  - id: F3
    type: rc-punching
    title: Felső korlát, 50/50 cm-es pillér, C20/25
    codes: [EC2, MC2010]
    column: {b: 500 mm, h: 500 mm}
    d: 210 mm
    rho_l: 1.2 %
    concrete: C20/25
    mc2010: {level: 3, r_s: 1.32 m, m_Ed: 160 kNm/m}
    limit_chart: true
    forces:
      - {name: Teherbírás, V: 350 kN}

  - id: F4
    type: rc-punching
    title: Felső korlát, 50/50 cm-es pillér, C30/37
    codes: [EC2, MC2010]
    column: {b: 500 mm, h: 500 mm}
    d: 210 mm
    rho_l: 1.2 %
    concrete: C30/37
    mc2010: {level: 3, r_s: 1.32 m, m_Ed: 170 kNm/m}
    limit_chart: true
    forces:
      - {name: Teherbírás, V: 350 kN}
