# A stock that lives one year.


# Take each year's numbers from an index or a table, and its F from the catch.
use rule step as size_year_classes with:
    input:
        plan.only(lambda stock: stock.model_name == "one_age"),
        record("read_biology"),
        plan.indices(lambda stock: [stock.one_age.index] if stock.one_age.index else [], *INDEX_RULES),
    output:
        BY_AGE,
        results("assessment", "next_recruits.json"),
        record("size_year_classes"),
    params:
        order=plan.order("one_age", "index_uses", *DATA_SCALES),


MODELS["one_age"] = plan.Model(assessment=record("size_year_classes"))
