# Every stock file in config/stocks/ is built. To build only some, list them:
# stocks: [red_seabream, jack_mackerel]
