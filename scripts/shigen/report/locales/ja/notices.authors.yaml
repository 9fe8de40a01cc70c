text_unplaced: "本報告には該当する箇所がないため、{{ file }}の文章は掲載していない。{% if nearest %}最も近い名前は{{ nearest }}である。{% endif %}"
