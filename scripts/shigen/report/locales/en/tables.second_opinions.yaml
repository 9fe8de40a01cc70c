main_model: This assessment
opinion_model: Model
opinion_status: Status
status_found: "{% if found %}Stock {{ text('text.verdict.' ~ found.level) }}; F {{ text('text.verdict.' ~ found.fishing) }}{% else %}None reached{% endif %}"
