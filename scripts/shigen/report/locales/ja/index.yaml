title: 資源評価の一覧
count: "直近の実行の終了時点で、{{ count }}資源のうち{{ current }}資源が最新であった。現在の状態はshigen verifyで確認できる。"
kobe: 各点は各資源の最終年の状態を、それぞれの管理基準値に対する比で示す。白抜きの点は最新でない。資源動態モデルのない資源は示していない。
across: 目標管理基準値に対する資源の大きさ
current: 最新
out_of_date: 最新でない（最後に完成した結果を示す）
not_built: 未作成
warnings: "注意 {{ count }}件"
