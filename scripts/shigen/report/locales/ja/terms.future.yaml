shepherd: シェパード型
cushing: クッシング型
smooth_hockey_stick: 平滑化ホッケー・スティック型
unfished_biomass: 漁獲がない場合の資源量
total_over_target: B/Bmsy
