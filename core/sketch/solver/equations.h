#pragma once

#include "core/model/layout.h"

namespace gyradius {

/// One of the numbers that a part is made from.
struct Number {
    enum class Kind { Place, Rotation, Key, CornerX, CornerY, Bulge };
    PartId part = noPart;
    Kind kind = Kind::Place;
    std::size_t index = 0;  ///< Of the axis, the shape's key or the corner.

    /// Null for a key that is left to its default.
    const Value* in(const Part& owner) const;
    Value* in(Part& owner) const;
    double in(const Part& owner, const PlacedPart& placed, const Scope& scope) const;
};

/// Those that a sketch can change, whether they are plain or formulas.
std::vector<Number> numbersOf(const Part& part);

/// What asks for an equation.
struct Source {
    enum class Kind { Nothing, Dimension, Relation, Attachment, TypedSize };
    Kind kind = Kind::Nothing;
    std::size_t index = 0;  ///< For an attachment, twice the index of its part, plus its axis.
    bool operator==(const Source&) const = default;
};

/// A measure of up to four points a, b, c and d, which is to equal `goal`.
struct Equation {
    enum class Form {
        Number,    ///< No points, but one number.
        Along,     ///< From a to b along the axis.
        Centred,   ///< From the middle of ab to the middle of cd along the axis.
        Distance,  ///< From a to b.
        Heading,   ///< Of ab, in radians.
        Angle,     ///< From ab to cd, in radians.
        Equal,     ///< How much longer ab is than cd.
        Beside,    ///< How far b lies beyond a, to the left of the direction cd.
        Square,    ///< How far b lies beyond a, in the direction cd.
        Mirrored,  ///< How far the middle of ab lies to the left of the line cd.
        Tangent,   ///< The gap between the circle about a through b and the line cd, on its left.
        Outside,   ///< The gap between that circle and the one about c through d.
        Inside     ///< Likewise, where the first holds the second.
    };
    using Points = std::array<Point, 4>;

    Form form = Form::Along;
    std::array<Anchor, 4> anchors{};
    double goal = 0;
    Axis axis = Axis::X;
    Source source{};
    Number number{};
    bool soft = false;  ///< It is dropped if it depends on the equations before it.

    static Equation along(Anchor a, Anchor b, Axis axis, double goal = 0) { return {Form::Along, {a, b}, goal, axis}; }
    static Equation of(Number number, double goal) { return {.form = Form::Number, .goal = goal, .number = number}; }

    std::size_t pointCount() const;
    bool isAngular() const { return form == Form::Heading || form == Form::Angle; }
    bool isLinear() const { return form <= Form::Centred; }
    /// An angle is given within half a turn of `near`.
    double measure(const Points& points, double near) const;
    /// The factor that turns a residual into a length: 1, or an angle's shorter leg.
    double weight(const Points& points) const;
    /// Refuses an anchor that does not exist.
    Points pointsIn(const Layout& layout) const;
    /// The parts that it bears on, with repeats and without the origin.
    std::vector<PartId> parts() const;
};

using Equations = std::vector<Equation>;

/// The side, the branch and the way round are those of `drawn`. A dimension without a value keeps what it measures.
/// There is none while an arc that it needs is straight.
std::optional<Equation> equationOf(const Dimension& dimension, const Layout& drawn, const Scope& scope);
Equations equationsOf(const Relation& relation, const Layout& drawn);
bool isMet(const Relation& relation, const Layout& layout);

/// The equations of a document, in the order in which they count.
struct System {
    Equations firm{};  ///< Attachments, relations and dimensions with a value.
    Equations held{};  ///< Of the keys that dimensions hold. Each yields if those before it settle that key.

    using Drawn = std::function<const Layout&(const std::vector<Anchor>&)>;
    /// `drawn` gives the layout that shows on which side some anchors lie, if that is not the present one.
    System(const Document& document, const Layout& layout, const Drawn& drawn = {});
    Equations all() const;
};

/// Appends an equation for each typed size, by which it keeps what it measures. Only for these parts, if any are given.
Equations withTypedSizes(const Document& document, const Layout& layout, Equations equations,
                         std::span<const PartId> parts = {});

/// Throws the refusal that names these.
[[noreturn]] void refuseSources(const Document& document, const Layout& layout, Code code, std::vector<Source> sources);

}  // namespace gyradius
