"""The block `catch.from_samples`: catch at age from landings and samples."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from shigen.core.units import WeightUnit
from shigen.settings.base import ColumnName, File, NonNegative, Positive, Section, Span, Whole
from shigen.settings.records import RecordChoices

LengthUnit = Literal["mm", "cm"]
CM_PER: dict[str, float] = {"mm": 0.1, "cm": 1.0}

_TABLES_OF_METHOD = {
    "yearly_key": ("lengths", "aged_fish"),
    "pooled_key": ("lengths", "aged_fish"),
    "length_ranges": ("lengths", "length_ranges"),
    "categories": ("categories", "category_ages"),
}


class Columns(Section):
    """What a table's columns are called in its file."""

    may_be_absent: ClassVar[tuple[str, ...]] = ()


class _StratumColumns(Columns):
    may_be_absent: ClassVar[tuple[str, ...]] = ("month", "area", "fleet")

    year: ColumnName = "year"
    """The year."""
    month: ColumnName = "month"
    """The month, 1 to 12. May be absent."""
    area: ColumnName = "area"
    """The area's name. May be absent."""
    fleet: ColumnName = "fleet"
    """The fleet's name. May be absent."""


class LandingsColumns(_StratumColumns):
    landings: ColumnName = "landings"
    """The weight landed."""


class LengthsColumns(_StratumColumns):
    length: ColumnName = "length"
    """A fish's length, or the lower edge of its length class."""
    count: ColumnName = "count"
    """The number of fish, with `rows: counts`."""


class CategoriesColumns(_StratumColumns):
    may_be_absent = ("month", "area", "fleet", "fish_per_box", "fish_weight_g")

    category: ColumnName = "category"
    """The size category's name."""
    fish_per_box: ColumnName = "fish_per_box"
    """How many fish a box of this category holds."""
    fish_weight_g: ColumnName = "fish_weight_g"
    """The mean weight of its fish, in place of `fish_per_box`."""
    weight: ColumnName = "weight"
    """The weight sold in this category, with `unit`, in place of `boxes`."""
    boxes: ColumnName = "boxes"
    """How many boxes were counted."""


class AgedFishColumns(Columns):
    may_be_absent = ("year",)

    year: ColumnName = "year"
    """The year of capture. May be absent for a pooled key."""
    length: ColumnName = "length"
    """A fish's length, or the lower edge of its length class."""
    age: ColumnName = "age"
    """The age read; blank for a fish that was not aged."""
    count: ColumnName = "count"
    """The number of fish, with `rows: counts`."""


class _AgeTableColumns(Columns):
    may_be_absent: ClassVar[tuple[str, ...]] = ("year", "month", "fleet")

    year: ColumnName = "year"
    """The year that the row holds for. Absent: every year."""
    month: ColumnName = "month"
    """The month that the row holds for. Absent: every month."""
    fleet: ColumnName = "fleet"
    """The fleet that the row holds for. Absent: every fleet."""
    age: ColumnName = "age"
    """The age given to these fish."""


class LengthRangesColumns(_AgeTableColumns):
    length_from: ColumnName = "length_from"
    """The smallest length of this age."""
    length_below: ColumnName = "length_below"
    """The length at which this age ends, itself excluded; blank for no end."""


class CategoryAgesColumns(_AgeTableColumns):
    may_be_absent = ("year", "month", "fleet", "share", "count", "fish_per_box", "fish_weight_g")

    category: ColumnName = "category"
    """The size category's name."""
    share: ColumnName = "share"
    """The fraction or percent of the category's fish that have this age. Absent: all of them."""
    count: ColumnName = "count"
    """How many of its aged fish have this age, in place of `share`."""
    fish_per_box: ColumnName = "fish_per_box"
    """How many fish a box holds, where `categories` does not say."""
    fish_weight_g: ColumnName = "fish_weight_g"
    """The mean weight of its fish, where `categories` does not say."""


class SampleTable(RecordChoices, File):
    """A table in one file, or in all the files that a pattern such as `landings/*.csv` matches."""

    columns: Columns
    """The file's own column names, where they differ from the usual ones."""
    across: Literal["year", "month", "area", "fleet", "category", "length", "age"] | None = None
    """What runs across the columns of a wide table. Only names need it: the others are known by their headings."""

    @property
    def amount(self) -> str | None:
        """The usual name of the column that a wide table spreads over its cells."""
        names = self.column_names()
        return next((name for name in ("landings", "boxes", "weight", "share", "count") if name in names), None)

    @model_validator(mode="after")
    def _across_is_a_column(self) -> Self:
        if self.across and not (self.amount and self.across in self.column_names()):
            raise ValueError(f"this table cannot have {self.across} across its columns, or needs `rows: counts`")
        return self

    def column_names(self) -> dict[str, str]:
        """The columns to read: the file's name for each, by its usual name."""
        return dict(self.columns)

    def optional_columns(self) -> set[str]:
        """The usual names of those that may be absent. One that the user has named must be there."""
        return {key for key in self.columns.may_be_absent if getattr(self.columns, key) == key}


class _FishTable(SampleTable):
    unit: LengthUnit
    """The unit of the lengths."""
    # No default: frequencies read as single fish would give a wrong result and no error.
    rows: Literal["fish", "counts"]
    """Whether a row is one fish, or has a count of fish."""

    def column_names(self) -> dict[str, str]:
        return {key: name for key, name in self.columns if key != "count" or self.rows == "counts"}

    @model_validator(mode="after")
    def _count_needs_counts(self) -> Self:
        if self.rows == "fish" and getattr(self.columns, "count", "count") != "count":
            raise ValueError("a count column is named, so `rows` must be counts")
        return self


class Landings(SampleTable):
    unit: WeightUnit
    """The unit of the landings."""
    columns: LandingsColumns = Field(default_factory=LandingsColumns)
    """The file's own column names, where they differ from the usual ones."""


class LengthWeight(Section):
    """Weight = a·length^b."""

    a: Positive
    """The coefficient, for these two units."""
    b: Annotated[Positive, Field(le=5)]
    """The exponent."""
    length_unit: LengthUnit
    """The unit of length in the relation."""
    weight_unit: Literal["g", "kg"]
    """The unit of weight in the relation."""

    @property
    def grams_at_1_cm(self) -> float:
        return self.a * (1000 if self.weight_unit == "kg" else 1) / CM_PER[self.length_unit] ** self.b


class Lengths(_FishTable):
    class_width_cm: Positive | None = None
    """The width of a length class, here and in the age-length key. Labels such as 7-8 need none."""
    class_origin_cm: NonNegative | None = None
    """Where one class starts. When left out, at the lengths if they all lie whole classes apart, and else at 0."""
    class_edges_cm: Annotated[tuple[NonNegative, ...], Field(min_length=2)] | None = None
    """Every edge, the last class's end included, for classes of unequal width."""
    length_weight: LengthWeight
    """Gives the weight of a fish at the middle of its class."""
    columns: LengthsColumns = Field(default_factory=LengthsColumns)
    """The file's own column names, where they differ from the usual ones."""

    @model_validator(mode="after")
    def _has_one_set_of_classes(self) -> Self:
        edges = self.class_edges_cm
        if edges and (self.class_width_cm or self.class_origin_cm is not None):
            raise ValueError("class_edges_cm takes the place of class_width_cm and class_origin_cm")
        if edges and list(edges) != sorted(set(edges)):
            raise ValueError("class_edges_cm must rise")
        return self


class AgedFish(_FishTable):
    columns: AgedFishColumns = Field(default_factory=AgedFishColumns)
    """The file's own column names, where they differ from the usual ones."""


class LengthRanges(SampleTable):
    unit: LengthUnit
    """The unit of the lengths."""
    columns: LengthRangesColumns = Field(default_factory=LengthRangesColumns)
    """The file's own column names, where they differ from the usual ones."""


class Categories(SampleTable):
    box_weight_kg: Positive | None = None
    """The weight of the fish in one box. Needed with `boxes` or `fish_per_box`."""
    unit: WeightUnit | None = None
    """The unit of the weights, for a table that has a `weight` for each category and no `boxes`."""
    columns: CategoriesColumns = Field(default_factory=CategoriesColumns)
    """The file's own column names, where they differ from the usual ones."""

    def column_names(self) -> dict[str, str]:
        return {key: name for key, name in self.columns if key != ("boxes" if self.unit else "weight")}

    @model_validator(mode="after")
    def _has_boxes_or_weights(self) -> Self:
        if self.unit is None and (self.box_weight_kg is None or self.columns.weight != "weight"):
            raise ValueError("a table of boxes needs box_weight_kg, and one of weights needs their `unit`")
        return self


class CategoryAges(SampleTable):
    shares: Literal["counts"] | None = None
    """Says that the shares are numbers of fish. Fractions and percent are known by their sums."""
    columns: CategoryAgesColumns = Field(default_factory=CategoryAgesColumns)
    """The file's own column names, where they differ from the usual ones."""


class Ageing(Section):
    method: Literal["yearly_key", "pooled_key", "length_ranges", "categories"]
    """How sizes become ages."""
    fleets: Annotated[tuple[ColumnName, ...], Field(min_length=1)] | None = None
    """The fleets aged this way. Default: all."""
    years: Span | None = None
    """The years aged this way. Default: all that `catch.at_age` does not hold."""


class Borrowing(Section):
    """Each step widens the search of the steps before it, until enough is found."""

    sizes: tuple[
        Literal["adjacent_months", "any_month", "any_area", "any_fleet", "adjacent_years", "any_year"], ...
    ] = ("adjacent_months", "any_area", "any_month")
    """Where a stratum with too small a sample looks for more."""
    min_sample: Annotated[Whole, Field(ge=1)] = 1
    """The fewest measured fish, or boxes, that are enough for a stratum."""
    ages: tuple[Literal["adjacent_lengths", "nearest_lengths", "adjacent_years", "any_year"], ...] = (
        "adjacent_lengths",
        "any_year",
        "nearest_lengths",
    )
    """Where a length class with too few aged fish looks for more."""
    min_aged: Annotated[Whole, Field(ge=1)] = 1
    """The fewest aged fish that are enough for a length class."""


class FromSamples(Section):
    """Catch at age from landings and samples. `catch.at_age`, if given, holds the early years."""

    ages: Span
    """From the age of recruitment to the plus group, such as 1-7."""
    landings: Landings
    """Weight landed by year, and by month, area and fleet where known."""
    ageing: Annotated[tuple[Ageing, ...], Field(min_length=1)]
    """The method for each fleet and period. Each landing must fall under exactly one entry."""
    lengths: Lengths | None = None
    """Measured fish, for a key or length ranges."""
    aged_fish: AgedFish | None = None
    """Fish of known length and age, for a key."""
    length_ranges: LengthRanges | None = None
    """The lengths of each age, by month."""
    categories: Categories | None = None
    """Boxes counted, or weight sold, by market size category."""
    category_ages: CategoryAges | None = None
    """The ages in each category, by month."""
    borrowing: Borrowing = Field(default_factory=Borrowing)
    """What stands in for missing samples."""

    @model_validator(mode="after")
    def _check_ages_and_tables(self) -> Self:
        if len(self.ages) < 2 or self.ages[-1] - self.ages[0] + 1 != len(self.ages):
            raise ValueError("`ages` must be one span of two or more ages, such as 1-7")
        needed = {table: entry.method for entry in self.ageing for table in _TABLES_OF_METHOD[entry.method]}
        for table in ("lengths", "aged_fish", "length_ranges", "categories", "category_ages"):
            if table in needed and getattr(self, table) is None:
                raise ValueError(f"the ageing method {needed[table]} needs the table `{table}`")
            if table not in needed and getattr(self, table) is not None:
                raise ValueError(f"no method under `ageing` uses the table `{table}`")
        return self
