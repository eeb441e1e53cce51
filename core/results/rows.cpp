#include "core/results/rows.h"

#include "core/results/topic.h"

namespace gyradius {
namespace {

void addAreaRows(RowList rows, const AreaProperties& area) {
    rows.add("area", area.area, Measure::Area);
    rows.add("perimeter", area.perimeter, Measure::Length);
    rows.addPoint("centroid.", area.centroid);
    rows.add("qx", area.area * area.centroid.y, Measure::Volume);
    rows.add("qy", area.area * area.centroid.x, Measure::Volume);
    rows.addInertia("centroidal.", area.centroidal, area.area);
    rows.add("principal.i1", area.principal.i1, Measure::SecondMoment);
    rows.add("principal.i2", area.principal.i2, Measure::SecondMoment);
    rows.add("principal.angle", area.principal.angle, Measure::Angle);
    rows.addRadius("principal.k1", area.principal.i1, area.area);
    rows.addRadius("principal.k2", area.principal.i2, area.area);
    rows.add("mohr.centre", area.principal.mohrCentre(), Measure::SecondMoment);
    rows.add("mohr.radius", area.principal.mohrRadius(), Measure::SecondMoment);
    rows.addInertia("origin.", area.about({}), area.area);
    rows.addCoordinate("bounds.xmin", area.bounds.low.x);
    rows.addCoordinate("bounds.ymin", area.bounds.low.y);
    rows.addCoordinate("bounds.xmax", area.bounds.high.x);
    rows.addCoordinate("bounds.ymax", area.bounds.high.y);
}

}  // namespace

int lengthPowerOf(Measure measure) {
    switch (measure) {
    case Measure::Length: return 1;
    case Measure::Area: return 2;
    case Measure::Volume: return 3;
    case Measure::SecondMoment: return 4;
    case Measure::Warping: return 6;
    case Measure::Flow: return -1;
    case Measure::Stress: return -2;
    default: return 0;
    }
}

double convert(double value, Measure measure, Unit from, Unit to) {
    const int power = lengthPowerOf(measure);
    for (int i = 0; i < std::abs(power); ++i)
        value = power > 0 ? convertLength(value, from, to) : convertLength(value, to, from);
    return value;
}

StressUnit stressUnitOf(const Document& document) {
    const bool imperial = document.forceUnit == ForceUnit::Pound || document.forceUnit == ForceUnit::Kip;
    const double perArea = convert(1, Measure::Stress, document.unit, imperial ? Unit::Inch : Unit::Millimetre);
    return {imperial ? "ksi" : "MPa",
            perArea * newtonsIn(document.forceUnit) / (imperial ? newtonsIn(ForceUnit::Kip) : 1)};
}

RowList RowList::withFigures(int figures) const {
    RowList list = *this;
    list.figures_ = figures;
    return list;
}

void RowList::add(std::string key, double value, Measure measure) {
    if (std::isfinite(value)) rows_.insert(rows_.end() - later_, {std::move(key), value + 0.0, measure, figures_});
}

void RowList::addCoordinate(std::string key, double value) {
    add(std::move(key), std::abs(value) <= 1e-14 * size_ ? 0 : value, Measure::Length);
}

void RowList::addPoint(const std::string& group, Point p) {
    addCoordinate(group + "x", p.x);
    addCoordinate(group + "y", p.y);
}

void RowList::addRadius(std::string key, double moment, double area) {
    add(std::move(key), std::sqrt(moment / area), Measure::Length);
}

void RowList::addMoments(const std::string& group, const Inertia& inertia) {
    add(group + "ix", inertia.ix, Measure::SecondMoment);
    add(group + "iy", inertia.iy, Measure::SecondMoment);
    add(group + "ixy", inertia.ixy, Measure::SecondMoment);
}

void RowList::addInertia(const std::string& group, const Inertia& inertia, double area) {
    addMoments(group, inertia);
    add(group + "j", inertia.polar(), Measure::SecondMoment);
    addRadius(group + "kx", inertia.ix, area);
    addRadius(group + "ky", inertia.iy, area);
    addRadius(group + "ko", inertia.polar(), area);
}

void RowList::goBefore(std::string_view group) {
    later_ = rows_.end() - std::ranges::find_if(rows_, [&](const Row& row) { return row.key.starts_with(group); });
}

std::vector<Row> rowsOf(const Results& results) {
    std::vector<Row> rows;
    std::vector<Row> last;
    const double size = results.bounds().size();
    if (results.area) addAreaRows({rows, last, size}, *results.area);
    for (const Topic* topic : topics()) topic->addRows({rows, last, size}, results);
    rows.insert(rows.end(), last.begin(), last.end());
    if (const std::optional<int> ways = results.freedom.ways)
        rows.push_back({"sketch.freedom", static_cast<double>(*ways), Measure::Ratio});
    return rows;
}

std::vector<std::string> resultsNamed(const std::vector<std::string>& keys, const std::vector<Row>& rows) {
    std::vector<std::string> named;
    for (const std::string& key : keys) {
        for (const Row& row : rows) {
            if ((row.key == key || row.key.starts_with(key + ".")) && std::ranges::count(named, row.key) == 0)
                named.push_back(row.key);
        }
    }
    return named;
}

const Row* findRow(const std::vector<Row>& rows, std::string_view key) {
    const auto found = std::find_if(rows.begin(), rows.end(), [&](const Row& row) { return row.key == key; });
    return found == rows.end() ? nullptr : &*found;
}

}  // namespace gyradius
