#include "core/results/rows.h"

#include <stdexcept>

#include "core/results/question.h"
#include "core/results/topic.h"

namespace gyradius {
namespace {

void addAreaRows(RowList rows, const AreaProperties& area) {
    rows.add("area", area.area);
    rows.add("perimeter", area.perimeter);
    rows.addPoint("centroid.", area.centroid);
    rows.add("qx", area.area * area.centroid.y);
    rows.add("qy", area.area * area.centroid.x);
    rows.addInertia("centroidal.", area.centroidal, area.area);
    rows.add("principal.i1", area.principal.i1);
    rows.add("principal.i2", area.principal.i2);
    rows.add("principal.angle", area.principal.angle, area.principal.everyAxis);
    rows.addRadius("principal.k1", area.principal.i1, area.area);
    rows.addRadius("principal.k2", area.principal.i2, area.area);
    rows.add("mohr.centre", area.principal.mohrCentre());
    rows.add("mohr.radius", area.principal.mohrRadius());
    rows.addInertia("origin.", area.about({}), area.area);
    rows.addCoordinate("bounds.xmin", area.bounds.low.x);
    rows.addCoordinate("bounds.ymin", area.bounds.low.y);
    rows.addCoordinate("bounds.xmax", area.bounds.high.x);
    rows.addCoordinate("bounds.ymax", area.bounds.high.y);
}

void setScales(std::vector<Row>& rows, double size, double area) {
    constexpr double ofAngles = 1e4;  // An angle comes from a ratio of differences, and loses more digits.
    // There are few declarations, but a list may have thousands of rows.
    std::vector<std::pair<const Declaration*, double>> peaks;
    for (const Row& row : rows) {
        if (peaks.empty() || peaks.back().first != row.declared) peaks.emplace_back(row.declared, 0);
        peaks.back().second = std::max(peaks.back().second, std::abs(row.value));
    }
    for (Row& row : rows) {
        const Units units = row.units();
        row.scale = units == units::length   ? size
                    : units == units::volume ? area * size
                    : units == angleUnits    ? ofAngles
                    : units == units::none   ? 1
                                             : 0;
        for (const auto& [other, peak] : peaks) {
            if (other->units != units) continue;
            row.scale = std::max(row.scale, peak);
            if (other->group == row.declared->group) row.peak = std::max(row.peak, peak);
        }
        // A second moment is a sum of positive terms, so only its own size counts.
        if (units == units::secondMoment && row.declared->sign == Sign::NeverNegative && !row.declared->isResidual)
            row.scale = 0;
    }
}

}  // namespace

bool Row::agreesWith(double other) const {
    // A hand formula may lose more digits than the exact result does.
    constexpr double ofValue = 1e-8;
    constexpr double ofScale = 1e-10;
    const double slack = std::max(ofValue, figures > 0 ? std::pow(10.0, -figures) : 0);
    return std::abs(other - value) <= slack * std::abs(value) + ofScale * scale;
}

RowList RowList::unlisted(bool idle) const {
    RowList list = *this;
    list.isListed_ = !idle;
    return list;
}

RowList RowList::withFigures(int figures) const {
    RowList list = *this;
    list.figures_ = figures;
    return list;
}

void RowList::add(std::string key, double value, bool isArbitrary) {
    const Declaration* declared = declarationOf(key);
    if (declared == nullptr) throw std::logic_error("The result " + key + " is not declared.");
    if (std::isfinite(value))
        rows_.insert(rows_.end() - later_, {std::move(key), value + 0.0, declared, figures_, 0, 0,
                                            isListed_ && declared->isListed, isArbitrary});
}

void RowList::addTied(std::string key, const std::vector<std::array<double, 2>>& ranges) {
    if (ranges.empty() || !std::isfinite(ranges[0][0])) return;
    add(std::move(key), ranges[0][0]);
    rows_.end()[-later_ - 1].ties = ranges;
}

void RowList::addCoordinate(std::string key, double value) {
    add(std::move(key), std::abs(value) <= tolerances::arithmeticNoise * size_ ? 0 : value);
}

void RowList::addPoint(const std::string& group, Point p) {
    addCoordinate(group + "x", p.x);
    addCoordinate(group + "y", p.y);
}

void RowList::addRadius(std::string key, double moment, double area) {
    add(std::move(key), std::sqrt(moment / area));
}

void RowList::addMoments(const std::string& group, const Inertia& inertia) {
    add(group + "ix", inertia.ix);
    add(group + "iy", inertia.iy);
    add(group + "ixy", inertia.ixy);
}

void RowList::addInertia(const std::string& group, const Inertia& inertia, double area) {
    addMoments(group, inertia);
    add(group + "j", inertia.polar());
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
    if (const std::optional<int> ways = results.freedom.ways) RowList(rows, last, size).add("sketch.freedom", *ways);
    setScales(rows, size, results.area ? results.area->area : 0);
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

std::vector<std::string> askedOf(const Document& document, const Results& results) {
    const auto* find = document.questions.find<Find>();
    return find == nullptr ? std::vector<std::string>{} : resultsNamed(find->keys, rowsOf(results));
}

const Row* findRow(const std::vector<Row>& rows, std::string_view key) {
    const auto found = std::find_if(rows.begin(), rows.end(), [&](const Row& row) { return row.key == key; });
    return found == rows.end() ? nullptr : &*found;
}

}  // namespace gyradius
