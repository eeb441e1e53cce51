#include "core/diagnostics/diagnostic.h"
#include "core/shapes/families.h"
#include "core/support/input_limits.h"
#include "core/support/number_text.h"

#include <stdexcept>

namespace gyradius {
namespace {

/// The rounding of a limit that is a difference of sizes, relative to the largest size of the figure.
constexpr double differenceNoise = 1e-15;

std::size_t indexOf(const Shape& shape, std::string_view name) {
    const Key* key = shape.key(name);
    if (key == nullptr) throw std::logic_error("no key " + std::string(name) + " in " + std::string(shape.id));
    return static_cast<std::size_t>(key - shape.keys.data());
}

void checkRole(const Figure& figure, const Key& key, double value) {
    using Role = Key::Role;
    if (key.role == Role::Offset || key.role == Role::Graph) return;
    if (key.role == Role::Optional || key.role == Role::Ratio) {
        if (value < 0) refuseKey(key.name, Code::MustNotBeNegative);
        return;
    }
    if (value <= 0) refuseKey(key.name, Code::MustBePositive);
    if (value < limits::smallest) refuseKey(key.name, Code::TooSmall, {numberText(limits::smallest)});
    if (key.role == Role::Opening) requireAtMost(figure, key.name, 360);
    if (key.role == Role::Count) {
        if (std::abs(value - std::round(value)) > tolerances::wholeNumber) refuseKey(key.name, Code::MustBeWhole);
        if (value < 2.5) refuseKey(key.name, Code::MustBeAtLeast, {"3"});
        requireAtMost(figure, key.name, limits::edges);
    }
}

}  // namespace

const Key* Shape::key(std::string_view name) const {
    for (const Key& candidate : keys) {
        if (candidate.name == name) return &candidate;
    }
    return nullptr;
}

double Figure::operator[](std::string_view key) const {
    return values[indexOf(*shape, key)];
}

void Figure::set(std::string_view key, double value) {
    values[indexOf(*shape, key)] = value;
}

const std::vector<Shape>& catalogue() {
    static const std::vector<Shape> shapes = [] {
        std::vector<Shape> all;
        for (const auto family : {straightShapes, freeShapes, roundShapes, graphShapes, profileShapes}) {
            const std::vector<Shape> entries = family();
            all.insert(all.end(), entries.begin(), entries.end());
        }
        return all;
    }();
    return shapes;
}

const Shape* findShape(std::string_view id) {
    for (const Shape& shape : catalogue()) {
        if (shape.id == id) return &shape;
    }
    return nullptr;
}

Figure figureOf(std::string_view id, std::initializer_list<double> values) {
    Figure figure{findShape(id)};
    std::copy(values.begin(), values.end(), figure.values.begin());
    return figure;
}

Figure sampleOf(const Shape& shape) {
    Figure figure{&shape};
    for (const Key& key : shape.keys) {
        const Value value = Value::parse(key.sample);
        if (key.role == Key::Role::Graph) figure.graphs.push_back(Function::of(value, {}, {"x"}));
        else figure.set(key.name, value.in({}));
    }
    if (shape.source == Shape::Source::Corners)
        figure.corners = {{{0, 0}}, {{100, 0}}, {{100, 40}, 0.3}, {{50, 80}}, {{0, 50}}};
    if (shape.isWall()) figure.corners = {{{70, 62}}, {{70, 90}}, {{0, 90}}, {{0, 0}}, {{70, 0}}, {{70, 28}}};
    if (shape.source == Shape::Source::Table)
        figure.profile = std::make_shared<Figure>(sampleOf(*findShape("i-section")));
    if (shape.source == Shape::Source::Equations) figure.enclosure = sampleEnclosure();
    figure.closed = shape.hasArea() && !shape.mayBeOpen();
    return figure;
}

Outline outlineOf(const Figure& figure) {
    const std::vector<Key>& keys = figure.shape->keys;
    for (std::size_t i = 0; i < keys.size(); ++i) checkRole(figure, keys[i], figure.values[i]);
    return figure.shape->outline(figure);
}

void requireBelow(const Figure& figure, std::string_view key, double limit) {
    if (!(figure[key] < limit)) refuseKey(key, Code::MustBeBelow, {numberText(limit, 6)});
}

void requireAtMost(const Figure& figure, std::string_view key, double limit) {
    double size = 0;
    bool isLength = false;
    for (std::size_t i = 0; i < figure.shape->keys.size(); ++i) {
        const Key& each = figure.shape->keys[i];
        if (each.isLength()) size = std::max(size, std::abs(figure.values[i]));
        isLength = isLength || (each.isLength() && each.name == key);
    }
    const double slack = tolerances::formulaNoise * limit + (isLength ? differenceNoise * size : 0);
    if (figure[key] > limit + slack) refuseKey(key, Code::MustBeAtMost, {numberText(std::max(limit, 0.0), 6)});
}

}  // namespace gyradius
