#pragma once

#include "core/formula/function.h"
#include "core/geometry/curve.h"

namespace gyradius {

struct Enclosure;
struct ExactFigure;
struct Shape;
struct Term;

/// A number that a shape is made from.
struct Key {
    enum class Role {
        Size,      ///< A length above zero.
        Optional,  ///< A length of zero or more.
        Offset,    ///< A length of either sign.
        Opening,   ///< Degrees, above 0 and up to 360.
        Count,     ///< A whole number from 3.
        Exponent,  ///< Above zero.
        Ratio,     ///< A plain number of zero or more.
        Graph      ///< A formula of the shape's variable.
    };
    std::string_view name;
    Role role = Role::Size;
    std::string_view sample{};    ///< For the shape's picture, which is about 100 across.
    std::string_view fallback{};  ///< The default, a formula of the keys before it. Empty if the key is required.

    bool isLength() const { return role == Role::Size || role == Role::Optional || role == Role::Offset; }
    Units units() const {
        return role == Role::Opening ? angleUnits : Units{isLength() || role == Role::Graph ? 1 : 0};
    }
};

/// A corner of an outline, with the edge that leaves it.
struct Vertex {
    Point at{};
    double bulge = 0;
    double radius = 0;     ///< Rounds the corner.
    double thickness = 0;  ///< Of a wall along that edge. Zero where the shape's key gives it.
};

/// A shape with its numbers worked out, in its own frame.
struct Figure {
    const Shape* shape = nullptr;
    std::array<double, 7> values{};  ///< In the order of the shape's keys.
    std::vector<Vertex> corners{};
    std::vector<Function> graphs{};  ///< One for each key of that role.
    Axis variable = Axis::X;
    bool closed = true;
    std::shared_ptr<const Outline> curves{};       ///< Of a shape that is given as curves.
    std::shared_ptr<const Figure> profile{};       ///< Of a rolled section: the shape that it is.
    std::shared_ptr<const Enclosure> enclosure{};  ///< Of a region.

    double operator[](std::string_view key) const;
    void set(std::string_view key, double value);
    std::string_view variableName() const { return variable == Axis::X ? "x" : "y"; }
};

/// A point to snap, dimension and attach to. Files refer to it by its place in the list, so that order is fixed.
struct KeyPoint {
    enum class Kind { Unused, Corner, Midpoint, Centre, Quadrant };
    Point at{};
    Kind kind = Kind::Corner;
};

/// How a key is dimensioned.
struct Size {
    enum class Kind {
        Length,    ///< From a to b. The outside of the shape is on the right.
        Radius,    ///< From the centre a to b on the arc.
        Diameter,  ///< Likewise.
        Angle      ///< About the shape's origin, counter-clockwise from a to b.
    };
    std::string_view key;
    Point a{};
    Point b{};
    Kind kind = Kind::Length;
};

/// Dragging a handle changes up to two keys, while its pivot stays in place.
struct Handle {
    Point at{};
    std::string_view key{};
    std::string_view secondKey{};
    Point pivot{};
};

struct Features {
    std::vector<KeyPoint> points{};
    std::vector<Size> sizes{};
    std::vector<Handle> handles{};
};

/// What a handbook gives for a shape in its own frame, as formulas of its keys. `alpha` is half of `angle`, in radians.
struct Handbook {
    enum Reference { Centroidal = 0, IxAboutOrigin = 1, IyAboutOrigin = 2, AllAboutOrigin = 7 };
    std::string_view area{};
    std::string_view x{};
    std::string_view y{};
    std::string_view ix{};
    std::string_view iy{};
    std::string_view ixy{};
    Reference reference = Centroidal;  ///< One bit each for ix, iy and ixy.
    std::string_view perimeter{};      ///< Only where it is shorter than the sum over the edges.
};

/// What bounds a shape that has a handbook entry, as formulas of its keys. Semicolons part the points.
struct Trace {
    std::string_view corners{};  ///< In order, with the points where a tangent is horizontal or vertical.
    std::string_view centre{};   ///< Of a circle of radius r.
    std::string_view graph{};    ///< y as a formula of x. Its mirror image in the x axis counts too.
    std::string_view opening{};  ///< Of a sector about the origin: its first and last angle, in radians.
};

/// An entry of the catalogue.
struct Shape {
    enum class Family { Basic, Curved, Profile, Line, Imported, Auxiliary };
    enum class Source { Keys, Corners, Curves, Table, Equations };

    std::string_view id;
    Family family = Family::Basic;
    std::vector<Key> keys{};
    /// Refuses keys that do not fit together.
    Outline (*outline)(const Figure&) = nullptr;
    Features (*features)(const Figure&) = nullptr;
    Handbook handbook{};
    Trace trace{};
    /// Where it is missing or returns nothing, the handbook's formulas serve.
    std::vector<Term> (*split)(const ExactFigure&) = nullptr;
    Source source = Source::Keys;

    bool hasArea() const { return family != Family::Line; }
    /// Its corners are those of a centre line, and its one key is the thickness.
    bool isWall() const { return source == Source::Corners && !keys.empty(); }
    /// Its corners need not form a loop.
    bool mayBeOpen() const { return source == Source::Corners && (isWall() || !hasArea()); }
    const Key* key(std::string_view name) const;
    bool hasGraphs() const { return !keys.empty() && keys[0].role == Key::Role::Graph; }
};

const std::vector<Shape>& catalogue();
/// Null for an unknown shape.
const Shape* findShape(std::string_view id);
/// A figure from values in the order of the shape's keys.
Figure figureOf(std::string_view id, std::initializer_list<double> values);
/// The shape at its sample size.
Figure sampleOf(const Shape& shape);
/// Checks each key against its role, then builds the outline.
Outline outlineOf(const Figure& figure);

}  // namespace gyradius
