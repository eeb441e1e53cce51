// The unknowns are the distinct coordinates along each axis and the sizes of the parts. Dimensions, the shapes of the
// parts and symmetry are linear equations between them. What slants is in slant_rules.cpp.
#include "core/working/decomposition/figure_reader.h"

#include <algorithm>
#include <cmath>

#include "core/geometry/tolerances.h"
#include "core/working/decomposition/symmetry.h"

namespace gyradius {
namespace {

/// Relative to the figure's size. It allows for the sketch solver, and is too little to show in a result.
constexpr double inLineGap = 1e-10;
/// An origin further off than this many times the figure's size is not drawn.
constexpr double farthestOrigin = 1.5;

/// How each key point moves with each key that is a length.
std::vector<std::vector<Point>> ratesOfKeyPoints(const Figure& figure) {
    constexpr double share = 1e-3;
    const std::vector<KeyPoint> points = figure.shape->features(figure).points;
    std::vector rates(points.size(), std::vector<Point>(figure.shape->keys.size()));
    for (std::size_t k = 0; k < figure.shape->keys.size(); ++k) {
        if (!figure.shape->keys[k].isLength() || figure.values[k] == 0) continue;
        Figure other = figure;
        other.values[k] *= 1 - share;
        const std::vector<KeyPoint> moved = figure.shape->features(other).points;
        for (std::size_t i = 0; i < points.size(); ++i) {
            const Point rate = (points[i].at - moved[i].at) / (share * figure.values[k]);
            rates[i][k] = {std::round(2 * rate.x) / 2, std::round(2 * rate.y) / 2};
        }
    }
    return rates;
}

/// In degrees, of a point on the circle of a round figure or a regular polygon.
Expr bearingOf(Point own, const ExactFigure& figure) {
    if (figure.shape->key("angle") != nullptr) return (own.y < 0 ? -1 : 1) * figure["angle"] / 2;
    return 360 * std::round(degreesOf(own) * figure["n"].value() / 360) / figure["n"];
}

}  // namespace

bool isGivenByDimensions(const Part& part, const PlacedPart& placed) {
    if (part.shape->source == Shape::Source::Corners) {
        const bool lettered = part.rotation.formula() != nullptr && !part.rotation.formula()->names().empty();
        return !lettered && (placed.frame.u.x == 0 || placed.frame.u.y == 0);
    }
    return !part.shape->hasGraphs() && part.equations.empty();
}

FigureReader::FigureReader(const Document& document, const Results& results, const std::vector<Dimension>& dimensions,
                           Sources sources)
    : document_(document), layout_(results.layout), sources_(std::move(sources)), box_(results.bounds()),
      slack_(inLineGap * box_.size() + tolerances::arithmeticNoise * box_.reach()),
      symmetry_{lineOfSymmetry(document, results, Axis::X), lineOfSymmetry(document, results, Axis::Y)} {
    // Half a turn takes each coordinate to its opposite, as two mirror lines would.
    if (isCentredOnOrigin(results)) symmetry_ = {0.0, 0.0};
    for (const Dimension& dimension : dimensions) std::ranges::copy(dimension.anchors(), std::back_inserter(anchored_));
    for (std::size_t i = 0; i < document.parts.size(); ++i) {
        const PlacedPart& placed = layout_.parts[i];
        const Figure& figure = placed.figure.profile ? *placed.figure.profile : placed.figure;
        if (document.parts[i].hidden) continue;
        addKeys(i, figure);
        if (!isGivenByDimensions(document.parts[i], placed)) {
            for (const ExactPoint& corner : sources_.corners(i)) {
                for (const Axis axis : {Axis::X, Axis::Y})
                    deduction_.addRule(
                        level(axis, corner.value()), {}, [own = corner[axis]](const Formulas&) { return own; }, false);
            }
        } else if (figure.shape->source == Shape::Source::Corners) {
            addPolygon(i);
        } else {
            addKeyPoints(i, figure);
        }
    }
    for (const Dimension& dimension : dimensions) {
        const auto isHidden = [&](const Anchor& anchor) {
            return anchor.part != noPart && document.find(anchor.part)->hidden;
        };
        const std::optional<Measurement> m = measure(document, layout_, dimension);
        if (m && !isHidden(dimension.from) && !isHidden(dimension.to)) addDimension(dimension, *m);
    }
    for (const Axis axis : {Axis::X, Axis::Y}) {
        if (const std::optional<double> line = symmetry_[static_cast<std::size_t>(axis)]) addSymmetry(axis, *line);
    }
    addOrigin(dimensions);
    complete();
}

std::optional<Deduction::Id> FigureReader::findLevel(Axis axis, double value) const {
    const std::map<double, Id>& levels = levels_[static_cast<std::size_t>(axis)];
    const auto found = levels.lower_bound(value - slack_);
    return found != levels.end() && found->first <= value + slack_ ? std::optional(found->second) : std::nullopt;
}

Deduction::Id FigureReader::level(Axis axis, double value) {
    if (const std::optional<Id> known = findLevel(axis, value)) return *known;
    return levels_[static_cast<std::size_t>(axis)][value] = deduction_.addUnknown(value, 2 * slack_);
}

bool FigureReader::looksLike(std::size_t part, std::size_t other) const {
    const PlacedPart& own = layout_.parts[part];
    const PlacedPart& twin = layout_.parts[other];
    const bool isHole = document_.parts[part].hole;
    if (own.figure.shape != twin.figure.shape || own.figure.values != twin.figure.values ||
        isHole != document_.parts[other].hole)
        return false;
    if (isHole) return true;
    const Point middle = (boundsOf(own.worldOutline()).centre() + boundsOf(twin.worldOutline()).centre()) / 2;
    return std::ranges::any_of(std::array{Axis::X, Axis::Y}, [&](Axis axis) {
        const std::optional<double> line = symmetry_[static_cast<std::size_t>(axis)];
        const double apart = along(boundsOf(own.worldOutline()).centre() - middle, axis);
        return line && std::abs(along(middle, axis) - *line) <= slack_ && std::abs(apart) > slack_;
    });
}

void FigureReader::addKeys(std::size_t part, const Figure& figure) {
    const Part& owner = document_.parts[part];
    const std::vector<Dimension> sizes = sizeDimensions(layout_.parts[part]);
    for (std::size_t k = 0; k < figure.shape->keys.size(); ++k) {
        const Key& key = figure.shape->keys[k];
        // A default follows from the other keys.
        if (key.role == Key::Role::Graph || figure.values[k] == 0 || (!owner.rolled && !owner.keys.contains(key.name)))
            continue;
        const auto size = std::ranges::find(sizes, key.name, &Dimension::key);
        const auto name = [this, part, k](const Expr& formula) { return sources_.key(part, k, formula); };
        const Id id = keys_[{part, k}] =
            deduction_.addUnknown(figure.values[k], key.isLength() ? 2 * slack_ : tolerances::sameAngle,
                                  size == sizes.end() || figure.shape->hasGraphs() ? Deduction::Name() : name);
        if (size == sizes.end()) {
            deduction_.addRule(id, {},
                               [this, part, k](const Formulas&) { return sources_.key(part, k, std::nullopt); });
            continue;
        }
        sizes_.push_back({id, *size});
        for (std::size_t earlier = 0; earlier < part; ++earlier) {
            if (keys_.contains({earlier, k}) && looksLike(part, earlier))
                deduction_.addSum({{id, 1}, {keys_[{earlier, k}], -1}});
        }
    }
}

void FigureReader::addKeyPoints(std::size_t part, const Figure& figure) {
    const std::vector<std::vector<Point>> rates = ratesOfKeyPoints(figure);
    for (const Spot& spot : spotsOf(layout_.parts[part]))
        addKeyPoint(part, figure, spot, rates[static_cast<std::size_t>(spot.anchor.point)]);
    places_.push_back({part, layout_.parts[part].frame.origin});
}

void FigureReader::addKeyPoint(std::size_t part, const Figure& figure, const Spot& spot,
                               const std::vector<Point>& rates) {
    const Frame& frame = layout_.parts[part].frame;
    const Point own = frame.inverse()(spot.at);
    Point linear;
    std::vector<Id> needs;
    std::vector<std::size_t> keys;
    for (std::size_t k = 0; k < rates.size(); ++k) {
        if (!keys_.contains({part, k})) continue;
        linear = linear + rates[k] * figure.values[k];
        needs.push_back(keys_[{part, k}]);
        keys.push_back(k);
    }
    const bool isLinear = distance(linear, own) <= slack_;
    const bool isPolar = figure.shape->keys.size() == 2 && figure.shape->key("r") != nullptr;
    if (!isLinear && !(isPolar && std::abs(norm(own) - figure["r"]) <= slack_)) return;
    // Nobody can see that the middle of an edge or of a box is in line with something.
    const bool isMiddle = (spot.kind == KeyPoint::Kind::Midpoint && figure.shape->key("angle") == nullptr) ||
                          (spot.kind == KeyPoint::Kind::Centre && spot.anchor.point != 0);
    if (!isMiddle) datums_.push_back(spot);
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const std::optional<double> line = symmetry_[static_cast<std::size_t>(axis)];
        if (isMiddle && std::ranges::count(anchored_, spot.anchor) == 0 &&
            !(line && std::abs(along(spot.at, axis) - *line) <= slack_))
            continue;
        const Id origin = level(axis, frame.origin);
        const Id point = level(axis, spot.at);
        if (isLinear && (frame.u.x == 0 || frame.u.y == 0)) {
            std::vector<std::pair<Id, double>> sum{{origin, 1}, {point, -1}};
            for (std::size_t i = 0; i < keys.size(); ++i)
                sum.emplace_back(needs[i], along(frame.turn(rates[keys[i]]), axis));
            deduction_.addSum(sum);
            continue;
        }
        // The end of a quarter circle is a radius from its centre, however the file turns it.
        const double share = isLinear ? 0.5 : along(spot.at - frame.origin, axis) / figure["r"];
        if (const auto radius =
                isLinear ? keys_.end() : keys_.find({part, figure.shape->key("r") - figure.shape->keys.data()});
            radius != keys_.end() && std::abs(share - std::round(share)) * figure["r"] <= slack_) {
            deduction_.addSum({{origin, 1}, {point, -1}, {radius->second, std::round(share)}});
            continue;
        }
        deduction_.addOffset(origin, point, needs, [=, this, shape = figure.shape](const Formulas& known) {
            ExactFigure sized{shape, std::vector<Expr>(rates.size())};
            ExactPoint offset;
            for (std::size_t i = 0; i < keys.size(); ++i) {
                sized.keys[keys[i]] = known[i];
                offset = offset + ExactPoint{2 * rates[keys[i]].x, 2 * rates[keys[i]].y} * known[i] / 2;
            }
            if (isLinear) return sources_.axes(part).turn({collected(offset.x), collected(offset.y)})[axis];
            const Expr bearing = bearingOf(own, sized);
            return sources_.axes(part).turn({sized["r"] * cosine(bearing), sized["r"] * sine(bearing)})[axis];
        });
    }
}

Deduction::Id FigureReader::addDimension(const Dimension& dimension, const Measurement& m) {
    using Kind = Dimension::Kind;
    const Id id = deduction_.addUnknown(m.value, m.kind == Kind::Angle ? tolerances::sameAngle : 2 * slack_);
    deduction_.addRule(id, {}, [this, m](const Formulas&) { return sources_.dimension(m); });
    if (const std::optional<ShownKey> shown = shownKey(layout_, dimension)) {
        if (const auto key = keys_.find({document_.indexOf(dimension.from.part), shown->index}); key != keys_.end()) {
            deduction_.addShown(id, key->second, shown->rate);
            return id;
        }
    }
    if (m.kind == Kind::Angle) {
        const std::array slopes{slope(m.a - m.apex), slope(m.b - m.apex)};
        for (const std::size_t i : {0, 1}) {
            addLeg(m.apex, i == 0 ? m.a : m.b);
            addAngleRule(slopes[i], slopes[1 - i], id);
        }
    } else if (!m.isStraight()) {
        for (const auto& [place, arc] : arcs_) {
            if (distance(arc.curve.centre(), m.a) <= slack_ &&
                std::abs(arc.curve.radius() - distance(m.a, m.b)) <= slack_)
                deduction_.addShown(id, arc.radius, m.kind == Kind::Diameter ? 2 : 1);
        }
    } else if (const Point run = m.line()[1] - m.line()[0]; std::min(std::abs(run.x), std::abs(run.y)) <= slack_) {
        const Axis axis = std::abs(run.x) > slack_ ? Axis::X : Axis::Y;
        const auto [low, high] = std::minmax({along(m.a, axis), along(m.b, axis)});
        deduction_.addSum({{level(axis, high), 1}, {level(axis, low), -1}, {id, -1}});
        const std::optional<double> line = symmetry_[static_cast<std::size_t>(axis)];
        if (line && std::abs((low + high) / 2 - *line) <= slack_) {
            for (const double end : {low, high})
                deduction_.addSum({{level(axis, end), 2}, {level(axis, *line), -2}, {id, end == low ? 1 : -1}});
        }
    } else if (std::abs(distance(m.a, m.b) - m.value) <= slack_) {
        addLeg(m.a, m.b, id);
        slanting_.emplace_back(m, id);
    }
    return id;
}

void FigureReader::addSymmetry(Axis axis, double line) {
    const Id middle = level(axis, line);
    for (const auto& [value, id] : levels_[static_cast<std::size_t>(axis)]) {
        if (const std::optional<Id> image = findLevel(axis, 2 * line - value); image && value < line)
            deduction_.addSum({{id, 1}, {*image, 1}, {middle, -2}});
    }
    for (const auto& [heading, id] : slopes_) {
        const auto image = slopes_.lower_bound(180 - heading - tolerances::sameAngle);
        if (image != slopes_.end() && image->first <= 180 - heading + tolerances::sameAngle)
            deduction_.addSum({{id, 1}, {image->second, -1}});
    }
}

void FigureReader::addOrigin(const std::vector<Dimension>& dimensions) {
    const bool isDrawn = box_.grown(farthestOrigin * box_.size()).contains(Point{}) ||
                         std::ranges::any_of(dimensions, [](const Dimension& d) {
                             return d.key.empty() && (d.from.part == noPart || d.to.part == noPart);
                         });
    if (isDrawn) datums_.push_back({});
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const double value = isDrawn ? 0 : along(box_.low, axis);
        deduction_.addRule(level(axis, value), {},
                           [=, this](const Formulas&) { return isDrawn ? 0 : sources_.lowest(axis, value); });
    }
}

/// From the nearest point whose coordinate is known, and from the outside of the figure rather than from within.
std::optional<Dimension> FigureReader::locating(std::size_t part, Axis axis, const std::vector<bool>& reached) {
    constexpr double nearnessWeight = 0.01;
    const auto isKnown = [&](const Spot& spot) {
        const std::optional<Id> id = findLevel(axis, along(spot.at, axis));
        return id && reached[*id];
    };
    std::optional<Dimension> best;
    double least = infinity;
    for (const Spot& to : datums_) {
        if (to.anchor.part != document_.parts[part].id || isKnown(to)) continue;
        for (const Spot& from : datums_) {
            const bool outer = std::min(along(from.at - box_.low, axis), along(box_.high - from.at, axis)) <= slack_;
            const double cost = std::abs(along(to.at - from.at, axis)) + nearnessWeight * distance(to.at, from.at) +
                                box_.size() * ((outer ? 0 : 0.5) + (from.anchor.part == noPart ? 2 : 0) +
                                               (to.kind == KeyPoint::Kind::Centre ? 0 : 1));
            if (cost >= least || !isKnown(from)) continue;
            least = cost;
            best = {.kind = axis == Axis::X ? Dimension::Kind::Horizontal : Dimension::Kind::Vertical,
                    .from = from.anchor,
                    .to = to.anchor};
        }
    }
    return best;
}

std::optional<Dimension> FigureReader::nextDimension(const std::vector<bool>& reached) {
    const auto isNew = [&](const Dimension& dimension) {
        return measure(document_, layout_, dimension) &&
               std::ranges::none_of(added_, [&](const auto& known) { return known.second == dimension; });
    };
    for (const Need& size : sizes_) {
        if (!reached[size.id] && isNew(size.dimension)) return size.dimension;
    }
    for (const Place& place : places_) {
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const std::optional<Id> id = findLevel(axis, along(place.at, axis));
            const std::optional<Dimension> next =
                id && !reached[*id] ? locating(place.part, axis, reached) : std::nullopt;
            if (next && isNew(*next)) return next;
        }
    }
    return std::nullopt;
}

void FigureReader::complete() {
    while (const std::optional<Dimension> next = nextDimension(deduction_.reach()))
        added_[addDimension(*next, measure(document_, layout_, *next).value_or(Measurement{}))] = *next;
    // One that was added early may follow from the later ones.
    const std::vector<bool> reached = deduction_.reach();
    std::set<Id> withheld;
    for (const auto& [id, dimension] : added_) {
        withheld.insert(id);
        std::vector<bool> without = deduction_.reach(withheld);
        for (const Id each : withheld) without[each] = true;
        if (without != reached) withheld.erase(id);
    }
    for (const Id id : withheld) added_.erase(id);
    formulas_ = deduction_.solve(withheld);
}

std::vector<Dimension> FigureReader::added() const {
    std::vector<Dimension> dimensions;
    for (const auto& [id, dimension] : added_) dimensions.push_back(dimension);
    return dimensions;
}

std::optional<Expr> FigureReader::coordinate(Axis axis, double value) const {
    const std::optional<Id> id = findLevel(axis, value);
    return id ? formulas_[*id] : std::nullopt;
}

std::optional<Expr> FigureReader::distanceBetween(Point a, Point b) const {
    for (const auto& [m, id] : slanting_) {
        if (std::min(distance(m.a, a) + distance(m.b, b), distance(m.a, b) + distance(m.b, a)) <= 4 * slack_)
            return formulas_[id];
    }
    return std::nullopt;
}

std::optional<ExactArc> FigureReader::arc(std::size_t part, std::size_t corner) const {
    const auto found = arcs_.find({part, corner});
    if (found == arcs_.end()) return std::nullopt;
    const Arc& arc = found->second;
    const std::array read{coordinate(Axis::X, arc.curve.centre().x), coordinate(Axis::Y, arc.curve.centre().y),
                          formulas_[arc.radius], formulas_[arc.opening]};
    if (!read[0] || !read[1] || !read[2] || !read[3]) return std::nullopt;
    return ExactArc{{*read[0], *read[1]}, *read[2], (arc.curve.bulge < 0 ? -1 : 1) * *read[3]};
}

}  // namespace gyradius
