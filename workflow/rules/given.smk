# Numbers and F at age that another program estimated.


# Read them, and hold them against the catch and the biology.
use rule step as read_given with:
    input:
        plan.only(lambda stock: stock.model_name == "given"),
        record("read_biology"),
    output:
        BY_AGE,
        results("assessment", "filled_catch.csv"),
        record("read_given"),
    params:
        order=plan.order("given", *DATA_SCALES),


MODELS["given"] = plan.Model(assessment=record("read_given"))
