
// The sizes, places and corners of the parts: as the file has them, or as a reader finds them from the figure.
#include <algorithm>

#include "core/algebra/algebra.h"
#include "core/formula/explicit_curve.h"
#include "core/shapes/thin_wall.h"
#include "core/sketch/dimensions/auto_dimensions.h"
#include "core/support/number_text.h"
#include "core/working/decomposition/figure_reader.h"
#include "core/working/decomposition/inputs.h"
#include "core/working/decomposition/symmetry.h"

namespace gyradius {
namespace {

constexpr std::size_t mostWorkedCorners = 120;

bool hasLetters(const Value& value) {
    return value.formula() != nullptr && !value.formula()->names().empty();
}

}  // namespace

std::optional<std::vector<Dimension>> Inputs::readFigure(const Results& results) {
    std::optional<std::vector<Dimension>> wanted = wantedDimensions(document_, layout_);
    if (!wanted) return std::nullopt;
    fromFigure_ = true;
    if (isCentredOnOrigin(results))
        std::erase_if(*wanted, [](const Dimension& d) {
            return d.key.empty() && (d.from.part == noPart || d.to.part == noPart);
        });
    std::vector<Dimension> all = document_.dimensions;
    all.insert(all.end(), wanted->begin(), wanted->end());
    FigureReader::Sources sources;
    sources.dimension = [this](const Measurement& m) {
        return dimensionOf(forAnyValues_ || m.showsFormula() ? m.formula : "", m.value,
                           m.kind == Dimension::Kind::Angle ? angleUnits : Units{1});
    };
    sources.key = [this](std::size_t part, std::size_t key, const std::optional<Expr>& read) {
        return keyOf(part, key, read);
    };
    sources.axes = [this](std::size_t part) { return axesOf(part); };
    sources.corners = [this](std::size_t part) { return cornersWithoutDimensions(part); };
    sources.lowest = [this](Axis axis, double value) {
        return state(graph_.given({axis == Axis::X ? "x_0" : "y_0", {1}}, tidy(value)), words::farOrigin);
    };
    sources.slope = [this](const Expr& angle) {
        if (angle.length() <= 3) return angle;
        Expr quantity = graph_.define({"\\beta _{#}", angleUnits, std::to_string(slopes_.size() + 1)}, angle);
        slopes_.push_back(quantity.id());
        return quantity;
    };
    reader_ = std::make_shared<const FigureReader>(document_, results, all, std::move(sources));
    std::ranges::copy(reader_->added(), std::back_inserter(*wanted));
    return wanted;
}

Expr Inputs::dimensionOf(const std::string& formula, double value, Units units) {
    Value typed = formula.empty() ? Value() : Value::parse(formula);
    typed.resolve(scope_, {});
    if (const Expr own = formulaOf(typed, {}, units);
        hasQuantities(own) && std::abs(own.value() - value) <= tolerances::sameValue * value) {
        lendUnits(own, units);
        return own;
    }
    // A measured distance has the rounding of the coordinates at its ends.
    constexpr double noiseBeside = 1e3;
    return graph_.given({"~dimension", units}, tidy(value, noiseBeside * value));
}

std::vector<ExactPoint> Inputs::cornersWithoutDimensions(std::size_t part) {
    const auto& [figure, frame, negative] = termOf(part);
    std::vector<ExactPoint> corners = figure.crossings;
    for (const ExactEdge& edge : figure.edges) corners.insert(corners.end(), {edge.start, edge.end});
    for (std::size_t i = 0; i < figure.keys.size(); ++i) {
        if (figure.shape->keys[i].role != Key::Role::Graph) continue;
        for (const Expr& end : {figure["from"], figure["to"]}) {
            const Expr height = figure.keys[i].at(end);
            if (std::isfinite(height.value()))
                corners.push_back(figure.variable == Axis::X ? ExactPoint{end, height} : ExactPoint{height, end});
        }
    }
    for (ExactPoint& corner : corners) corner = frame(corner);
    return corners;
}

bool Inputs::mayStandFor(const Expr& read, const Expr& stored) const {
    constexpr double noiseBeside = 1e3;  // A chain of dimensions has the sketch solver's rounding.
    return !forAnyValues_ || same(read, stored, noiseBeside * std::abs(stored.value()) + 1);
}

Expr Inputs::state(const Expr& quantity, TopicWord word) {
    if (fromFigure_ && quantity.isQuantity() && graph_[quantity].label.hasSymbol())
        stated_.emplace_back(quantity.id(), word);
    return quantity;
}

Label Inputs::labelOf(std::size_t part, std::string symbol, Units units) const {
    const bool alone = document_.parts.size() == 1 && document_.parameters.empty();
    return {std::move(symbol), units, alone ? "" : document_.refTo(part).label()};
}

Expr Inputs::keyOf(std::size_t part, std::size_t key, const std::optional<Expr>& read) {
    const Part& owner = document_.parts[part];
    if (owner.rolled) return profileOf(part).keys[key];
    if (const auto known = keys_.find({part, key}); known != keys_.end()) return known->second;
    const Key& role = owner.shape->keys[key];
    const Expr size = numberOf({owner.id, Number::Kind::Key, key}, layout_.parts[part].figure.values[key],
                               labelOf(part, symbolOfKey(role.name), role.units()), read);
    // An exponent stands in the label of its curve.
    return keys_[{part, key}] = read || role.role == Key::Role::Exponent ? size : state(size);
}

const ExactFrame& Inputs::axesOf(std::size_t part) {
    if (const auto known = axes_.find(part); known != axes_.end()) return known->second;
    const Frame& frame = layout_.parts[part].frame;
    const Part& owner = document_.parts[part];
    ExactPoint up{frame.v.x, frame.v.y};
    if (hasLetters(owner.rotation) || (frame.v.x != 0 && frame.v.y != 0)) {
        const Expr angle =
            state(numberOf({owner.id, Number::Kind::Rotation}, owner.rotation.in(layout_.scope, angleUnits),
                           labelOf(part, "\\psi _{#}", angleUnits)),
                  words::turnOfPart);
        up = {-sine(angle), cosine(angle)};
    }
    return axes_[part] = {frame.determinant() < 0 ? up.left() : -up.left(), up};
}

ExactPoint Inputs::storedPlace(std::size_t part) {
    const PlacedPart& placed = layout_.parts[part];
    return {storedFormula({placed.id, Number::Kind::Place, 0}, placed.frame.origin.x, {1}),
            storedFormula({placed.id, Number::Kind::Place, 1}, placed.frame.origin.y, {1})};
}

Expr Inputs::coordinateOf(Axis axis, const Expr& stored) {
    // A formula such as d - t has no number of the file's in it, and says more than the dimensions do.
    if (hasQuantities(stored) && stored.evaluated([](const Expr& /*parameter*/) { return 0.0; }) == 0) return stored;
    if (const std::optional<Expr> read = reader_ ? reader_->coordinate(axis, stored.value()) : std::nullopt;
        read && mayStandFor(*read, stored))
        return *read;
    if (!stored.isNumber() || stored.is(0)) return stored;
    const auto [known, isNew] = coordinates_.try_emplace({axis, stored.value()});
    if (isNew) known->second = graph_.given({axis == Axis::X ? "~x" : "~y", {1}}, stored.value());
    return known->second;
}

ExactFrame Inputs::frameOf(std::size_t part) {
    const PlacedPart& placed = layout_.parts[part];
    ExactFrame frame = axesOf(part);
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const Number number{placed.id, Number::Kind::Place, static_cast<std::size_t>(axis)};
        const double value = along(placed.frame.origin, axis);
        frame.origin[axis] =
            isGivenByDimensions(document_.parts[part], placed)
                ? coordinateOf(axis, storedFormula(number, value, {1}))
                : state(numberOf(number, value, labelOf(part, axis == Axis::X ? "x_{O,#}" : "y_{O,#}", {1})),
                        words::axesOfPart);
    }
    return frame;
}

std::vector<Expr> Inputs::keysOf(std::size_t part) {
    const Part& owner = document_.parts[part];
    const Figure& figure = layout_.parts[part].figure;
    ExactFigure exact{owner.shape};
    for (std::size_t i = 0; i < owner.shape->keys.size(); ++i) {
        const Key& key = owner.shape->keys[i];
        const auto typed = owner.keys.find(key.name);
        std::optional<Expr> follows;
        if (key.role == Key::Role::Graph) {
            const Value curve = typed == owner.keys.end() ? Value() : typed->second;
            follows = formulaOf(explicitCurve(curve, layout_.scope, figure.variableName()), {figure.variableName()});
        } else if (typed == owner.keys.end() && owner.shape->hasGraphs()) {
            const Expr crossing = Expr::variable(std::string(figure.variableName()), figure.values[i]);
            follows = algebra::rootOf((exact.keys[0] - exact.keys[1]).at(crossing), crossing);
        } else if (typed == owner.keys.end() && figure.values[i] != 0 && key.fallback.size() > 1) {
            const Expr formula = exact.formula(key.fallback);
            follows = formula.is(Op::Max) ? formula.first() : formula;
        }
        exact.keys.push_back(follows ? *follows : keyOf(part, i));
    }
    // The limits have lent their units by now, so b(x/a)² shows that b is a length.
    for (std::size_t i = 0; i < exact.keys.size(); ++i) {
        if (owner.shape->keys[i].role == Key::Role::Graph) lendUnits(exact.keys[i], {1});
    }
    return exact.keys;
}

std::vector<ExactPoint> Inputs::cornersOf(std::size_t part, bool placed) {
    const Part& owner = document_.parts[part];
    const Figure& figure = layout_.parts[part].figure;
    ExactFrame frame = axesOf(part);
    frame.origin = storedPlace(part);
    std::vector<ExactPoint> corners;
    std::map<std::pair<Axis, double>, Expr> plain;
    for (std::size_t i = 0; i < owner.corners.size(); ++i) {
        ExactPoint corner;
        for (const auto& [axis, kind] : {std::pair(Axis::X, Number::Kind::CornerX), {Axis::Y, Number::Kind::CornerY}}) {
            const double value = along(figure.corners[i].at, axis);
            corner[axis] = storedFormula({owner.id, kind, i}, value, {1});
            if (placed || !corner[axis].isNumber()) continue;
            const auto [known, isNew] = plain.try_emplace({axis, value});
            Label label = labelOf(part, axis == Axis::X ? "\\xi _{#}" : "\\eta _{#}", {1});
            label.index += (label.index.empty() ? "" : ".") + std::to_string(i + 1);
            if (isNew) known->second = state(numberOf({owner.id, kind, i}, value, label), words::axesOfPart);
            corner[axis] = known->second;
        }
        const ExactPoint there = placed ? frame(corner) : corner;
        corners.push_back(
            placed ? ExactPoint{coordinateOf(Axis::X, collected(there.x)), coordinateOf(Axis::Y, collected(there.y))}
                   : there);
    }
    return corners;
}

std::vector<ExactEdge> Inputs::edgesOf(std::size_t part, bool placed) {
    const Figure& figure = layout_.parts[part].figure;
    const std::vector<Corner>& typed = document_.parts[part].corners;
    std::vector<ExactEdge> edges;
    if (figure.shape->source == Shape::Source::Table) {
        const auto exact = [&](Point p) { return ExactPoint{tidy(p.x, norm(p)), tidy(p.y, norm(p))}; };
        for (const Curve& curve : layout_.parts[part].outline)
            edges.push_back(ExactEdge::of(exact(curve.start), exact(curve.end), curve.bulge));
        return edges;
    }
    if (typed.empty() || typed.size() > mostWorkedCorners) return edges;
    const std::vector<ExactPoint> corners = cornersOf(part, placed);
    const double handedness = placed && layout_.parts[part].frame.determinant() < 0 ? -1 : 1;
    for (std::size_t i = 0; i + (figure.closed ? 0 : 1) < corners.size(); ++i) {
        const ExactPoint& next = corners[(i + 1) % corners.size()];
        if (next.value() == corners[i].value()) continue;
        const Expr bulge =
            typed[i].bulge.formula() != nullptr ? formulaOf(typed[i].bulge, {}, units::none) : figure.corners[i].bulge;
        std::optional<ExactArc>& arc = edges.emplace_back(ExactEdge::of(corners[i], next, handedness * bulge)).arc;
        const std::optional<ExactArc> read = reader_ && placed ? reader_->arc(part, i) : std::nullopt;
        if (read && arc && mayStandFor(read->radius, arc->radius) && mayStandFor(read->sweep, arc->sweep) &&
            mayStandFor(read->centre.x, arc->centre.x) && mayStandFor(read->centre.y, arc->centre.y))
            arc = read;
    }
    return edges;
}

Expr Inputs::lengthOf(const ExactEdge& edge, const ExactFrame& frame) const {
    const Expr worked = edge.start.runTo(edge.end).length();
    const std::optional<Expr> read =
        reader_ ? reader_->distanceBetween(frame(edge.start).value(), frame(edge.end).value()) : std::nullopt;
    return read && mayStandFor(*read, worked) ? *read : worked;
}

const ExactFigure& Inputs::profileOf(std::size_t part) {
    const Figure& profile = *layout_.parts[part].figure.profile;
    ExactFigure& figure = profiles_.try_emplace(part, ExactFigure{profile.shape}).first->second;
    for (std::size_t i = figure.keys.size(); i < profile.shape->keys.size(); ++i) {
        const Key& key = profile.shape->keys[i];
        const Label label{"~" + std::string(key.name), key.units(), document_.refTo(part).label()};
        figure.keys.push_back(profile.values[i] == 0 ? 0 : graph_.given(label, profile.values[i]));
    }
    return figure;
}

const Term& Inputs::termOf(std::size_t part) {
    if (const auto known = terms_.find(part); known != terms_.end()) return known->second;
    const Part& owner = document_.parts[part];
    // A polygon's own frame is only how the file stores it.
    const bool placed = owner.shape->source == Shape::Source::Corners && owner.corners.size() <= mostWorkedCorners &&
                        isGivenByDimensions(owner, layout_.parts[part]);
    ExactFigure figure{owner.shape, keysOf(part), edgesOf(part, placed), owner.variable};
    for (const WallSegment& segment : owner.shape->isWall() && !figure.edges.empty()
                                          ? segmentsOf(layout_.parts[part].figure)
                                          : std::vector<WallSegment>{}) {
        const std::optional<Value>& own = owner.corners[segment.corner].thickness;
        figure.thicknesses.push_back(own ? dimensionOf(own->text(), segment.thickness, units::length) : figure.keys[0]);
    }
    if (figure.thicknesses.size() != figure.edges.size() && owner.shape->isWall()) figure.edges.clear();
    if (!owner.equations.empty()) addEquations(part, labelOf(part, {}, {}), figure);
    return terms_[part] = {std::move(figure), placed ? ExactFrame{} : frameOf(part), owner.hole};
}

Document fullyDimensioned(Document document, const Results& results) {
    Graph graph;
    const std::optional<std::vector<Dimension>> wanted =
        results.hasContent() ? Inputs(document, results.layout, graph, false).readFigure(results) : std::nullopt;
    if (wanted) annotate(document, results.layout, *wanted);
    else annotateAll(document, results.layout);
    return document;
}

}  // namespace gyradius
