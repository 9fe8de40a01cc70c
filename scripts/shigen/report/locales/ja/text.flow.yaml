flow:
  agree_points: {name: 資源管理方針に関する検討会, detail: "管理基準値{{ '案を今後検討' if proposed else 'を検討' }}"}
  agree_rule: {name: 資源管理方針に関する検討会, detail: "漁獲管理規則を{{ '今後' if proposed }}検討"}
  assume_recruits: {name: 将来の加入量の仮定, detail: 特記しない限り再生産関係による}
  assume_fishing: {name: 管理開始前の漁獲の仮定, detail: 特記しない限り現状の漁獲圧}
  step_forward: {name: 前進計算, detail: "{{ setup.first_managed_year }}年の初めの資源状態"}
  arrows: 各手順の左には用いたデータと仮定を、右にはあわせて得られる結果があればそれを示す。
