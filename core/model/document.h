#pragma once

#include "core/diagnostics/diagnostic.h"
#include "core/formula/formula.h"
#include "core/model/edge.h"
#include "core/model/slots.h"
#include "core/shapes/rolled.h"
#include "core/shapes/shape.h"

namespace gyradius {

struct ValuePoint {
    Value x{};
    Value y{};

    static ValuePoint of(Point p) { return {p.x, p.y}; }
    Point in(const Scope& scope) const { return {x.in(scope), y.in(scope)}; }
    Value& operator[](Axis axis) { return axis == Axis::X ? x : y; }
    const Value& operator[](Axis axis) const { return axis == Axis::X ? x : y; }
    bool operator==(const ValuePoint&) const = default;
};

/// A point that may lie in front of the drawing or behind it.
struct SpacePoint : ValuePoint {
    Value z{};
    bool operator==(const SpacePoint&) const = default;
};

struct Corner {
    ValuePoint at{};
    Value bulge{};
    std::optional<Value> thickness{};  ///< Of the wall that leaves it, if that is not the part's.
    bool operator==(const Corner&) const = default;
};

/// A key point of a part, or the origin.
struct Anchor {
    PartId part = noPart;
    int point = 0;
    bool operator==(const Anchor&) const = default;
};

/// Places a part along one axis: its key point `point` lies `offset` beyond the target.
struct Attachment {
    int point = 0;
    Anchor target{};
    Value offset{};
    bool loose = false;  ///< It only carries the part along. No contact depends on it, so a dimension may replace it.
    bool operator==(const Attachment&) const = default;
};

/// A member of the file that this version does not know, kept so that saving loses nothing.
struct UnknownKey {
    std::string parent;  ///< A JSON pointer, from the part or the document.
    std::string key;
    std::string json;
    bool operator==(const UnknownKey&) const = default;
};

/// A solid, a hole or a line.
struct Part {
    PartId id = noPart;
    const Shape* shape = nullptr;
    std::string name{};
    std::map<std::string, Value, std::less<>> keys{};
    std::vector<Corner> corners{};
    std::vector<Edge> edges{};
    std::vector<Value> equations{};  ///< Of a region, in its own frame.
    ValuePoint inside{};             ///< A point of a region, likewise.
    Axis variable = Axis::X;
    bool closed = false;  ///< Of a path or a wall.

    ValuePoint at{};  ///< Zero, and not used, along an axis that has an attachment.
    Value rotation{};
    bool mirror = false;
    std::array<std::optional<Attachment>, 2> attachments{};
    bool hole = false;
    bool hidden = false;  ///< Left out of the drawing and the results.

    std::map<std::string, Value, std::less<>> properties{};  ///< Under the keys that topics give to parts.
    std::vector<UnknownKey> unknown{};
    RolledRef rolled{};

    bool hasArea() const { return shape->hasArea(); }
    /// Null if it is not given.
    const Value* property(std::string_view key) const;
    std::optional<Attachment>& attachment(Axis axis) { return attachments[static_cast<std::size_t>(axis)]; }
    const std::optional<Attachment>& attachment(Axis axis) const { return attachments[static_cast<std::size_t>(axis)]; }
    bool operator==(const Part&) const = default;
};

struct Parameter {
    std::string name;
    Value value{};
    /// Follows from its uses, where its text can be read with two dimensions, as L/2 in can. It is not saved.
    std::optional<units::Dimension> wanted{};
    bool operator==(const Parameter&) const = default;
};

struct Dimension {
    enum class Kind { Horizontal, Vertical, Aligned, Radius, Diameter, Angle };

    Kind kind = Kind::Horizontal;
    std::string key{};  ///< If set, this is that size of the part `from.part`, and the points are not used.
    Anchor from{};      ///< Of an arc, its centre.
    Anchor to{};
    Anchor apex{};  ///< Of an angle, which runs counter-clockwise from `from` to `to`.
    /// From `from` to the dimension line: up, right, or to the right of an aligned dimension. For an arc, from the
    /// arc out to the label. For an angle, the radius.
    double offset = 0;
    /// The label's place, from 0 at `from` to 1 at `to`. For an arc, degrees from `to`.
    double slide = 0.5;
    /// An aligned dimension is measured square to this edge. An angle's second leg runs along it, and not from the
    /// apex.
    std::optional<std::array<Anchor, 2>> edge{};
    std::optional<Value> value{};  ///< Without sign. The section is solved to give it.
    bool holdsKey = false;         ///< It shows one key of a part, which the solver and drags must leave alone.

    bool isRadial() const { return kind == Kind::Radius || kind == Kind::Diameter; }
    bool drives() const { return value || holdsKey; }
    /// Those that it uses.
    std::vector<Anchor*> anchorsToEdit();
    std::vector<Anchor> anchors() const;
    /// Makes an angle run from its second leg to its first.
    void swapLegs();
    bool operator==(const Dimension&) const = default;
};

/// A condition on key points. A segment or a line is two points, and an arc is its centre and a point on it.
struct Relation {
    enum class Kind {
        Coincident,  ///< Two points, as for the next three.
        Concentric,
        Horizontal,
        Vertical,
        Equal,  ///< Two segments, as for the next two.
        Parallel,
        Perpendicular,
        Symmetric,    ///< Two points and the mirror line.
        InLine,       ///< A point and a line.
        Midpoint,     ///< A point and a segment.
        OnArc,        ///< A point and an arc.
        Tangent,      ///< An arc and a line.
        TangentArcs,  ///< Two arcs.
        CentredX,     ///< Two segments whose middles have the same x. A segment may be one point, given twice.
        CentredY
    };
    /// From the last to give way to the first.
    enum class Hold {
        Firm,     ///< The user asked for it.
        Snapped,  ///< The drawing was snapped to it. A move or a dimension can overrule it, and the user is told.
        Guessed   ///< It was only true of the drawing, and is released without a word.
    };

    Kind kind = Kind::Coincident;
    std::vector<Anchor> points{};
    Hold hold = Hold::Firm;

    std::size_t pointCount() const;
    bool isAlignment() const { return kind == Kind::Horizontal || kind == Kind::Vertical; }
    /// The kind by which two points, or two middles, have the same coordinate.
    static Kind aligned(Axis shared) { return shared == Axis::X ? Kind::Vertical : Kind::Horizontal; }
    static Kind centred(Axis shared) { return shared == Axis::X ? Kind::CentredX : Kind::CentredY; }
    bool operator==(const Relation&) const = default;
};

/// The points of the questions that lie at `at` stay on the section, `share` of the way between two key points.
struct Tie {
    ValuePoint at{};
    Anchor from{};
    Anchor to{};
    double share = 0;
    std::optional<Axis> constant{};  ///< If set, it ties the line on which that coordinate is constant, and no point.
    bool operator==(const Tie&) const = default;
};

/// A picture to trace over.
struct Underlay {
    std::shared_ptr<const std::string> image;  ///< An image file, in base 64.
    Point at{};                                ///< Its lower-left corner.
    double width = 1;
    bool operator==(const Underlay& other) const {
        return at == other.at && width == other.width && *image == *other.image;
    }
};

/// All that the user authored, and nothing that follows from it.
struct Document {
    std::string title{};
    std::string author{};
    std::string course{};
    std::string date{};
    Unit unit = Unit::Millimetre;
    ForceUnit forceUnit = ForceUnit::Newton;
    std::vector<Parameter> parameters{};
    std::vector<Part> parts{};  ///< Solids and holes in painting order, then lines.
    std::vector<Dimension> dimensions{};
    std::vector<Relation> relations{};
    std::vector<Dimension> typedSizes{};  ///< Each keeps what it measures, and is not drawn. None has a value.
    std::vector<Tie> ties{};

    Slots questions{};  ///< What the topics have been asked.

    double gridPitch = 0;  ///< Automatic if zero.
    bool dimensionCentroid = false;
    std::optional<Underlay> underlay{};
    std::vector<UnknownKey> unknown{};

    Part* find(PartId id);
    const Part* find(PartId id) const;
    /// The part must exist.
    std::size_t indexOf(PartId id) const;
    Parameter* findParameter(std::string_view name);
    PartId unusedId() const;
    PartRef refTo(std::size_t index) const;
    /// Whether a dimension drives the section, so that the user cares what is still free.
    bool isDimensioned() const;
    bool isConstrained() const { return !relations.empty() || isDimensioned(); }
    bool operator==(const Document&) const = default;
};

/// Runs `work`, and names the part in a refusal that names none.
template <class Work>
auto forPart(const Document& document, std::size_t index, const Work& work) {
    try {
        return work();
    } catch (Refusal& refusal) {
        if (refusal.diagnostic.parts.empty()) refusal.diagnostic.parts.push_back(document.refTo(index));
        throw;
    }
}

}  // namespace gyradius
