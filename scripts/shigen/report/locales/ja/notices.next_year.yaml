span_behind: "{{ setting }}は{{ years | dashed }}年だが、漁獲データは{{ last_year }}年まである。データに合わせて動かす場合は{{ form }}と書く。"
assessment_year_behind: "assessment_yearは{{ year }}年度だが、漁獲データはすでに{{ last_year }}年まである。新しい年度の評価であれば、表紙の年度を改めること。"
earlier_other_stock: "過去の報告書{{ file }}は{{ stock }}という資源のものである。同じ資源か確認すること。"
earlier_far_off: "{{ setting }}は、すべての年で本評価の値と{{ times }}倍を超えて異なる。単位を確認すること。"
steps_out_of_date: earlier.stepsの表の最終行が今回の親魚量・ABCと一致しないため、報告書には載せていない。shigen diff --stepsを再実行すること。
steps_start_elsewhere: earlier.stepsの表の先頭行がどの過去の報告書とも一致しないため、報告書には載せていない。その報告書を作成したプロジェクトからshigen diff --stepsを実行すること。
review_revision: データまたは手法の変更により、過去の資源量推定値がshigen独自の閾値を超えて修正されており、確認が望まれる。
