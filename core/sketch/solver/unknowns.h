#pragma once

#include "core/sketch/solver/echelon.h"
#include "core/sketch/solver/equations.h"

#include <unordered_map>

namespace gyradius {

/// Where two parts must agree, the later in this order gives way: holes follow solids, and new parts follow old ones.
inline std::pair<bool, PartId> followingOrder(const Part& part) {
    return {part.hole, part.id};
}

/// A solved number without its rounding noise, beside coordinates of about `scale`: 30, not 29.999999999999986.
double cleaned(double value, double scale);

/// A working copy of the parts that some equations bear on. A number becomes an unknown when an equation first needs
/// it, so the rest of the section costs nothing.
class Unknowns {
public:
    enum class Reach {
        Places,  ///< Only where the parts stand.
        Plain,   ///< Every number that is no formula.
        All      ///< As on paper, where formulas too need dimensions.
    };

    /// A point that was snapped onto an arc. It follows that arc, before any part moves to follow it.
    struct Rider {
        Anchor point;
        Anchor centre;
    };

    /// A part may turn only if one of `equations` sets its direction.
    Unknowns(const Document& document, const Layout& layout, Reach reach, const Equations& equations);

    bool mayChange(const Number& number) const;
    const std::vector<Rider>& riders() const { return riders_; }
    /// Negative if it may not change.
    int unknownOf(const Number& number);
    std::size_t size() const { return unknowns_.size(); }
    const Number& numberOf(std::size_t unknown) const { return unknowns_[unknown].number; }
    const std::vector<double>& readiness() const { return readiness_; }

    Equation::Points pointsOf(const Equation& equation);
    double valueOf(const Number& number);
    double measure(const Equation& equation, const Equation::Points& points, double near);
    /// Turns the equation's measure into a length.
    double weight(const Equation& equation, const Equation::Points& points);
    /// The derivatives of that length, with each unknown scaled to a length too.
    JacobianRow jacobianRowOf(const Equation& equation, const Equation::Points& points);
    JacobianRow jacobianRowOf(const Equation& equation) { return jacobianRowOf(equation, pointsOf(equation)); }

    std::vector<double> values() const;
    /// Takes what values() gave. Unknowns that have been added since then go back to where they began.
    void restore(const std::vector<double>& values);
    void advance(const std::vector<double>& step);
    /// As it stands now, without its outline.
    const PlacedPart& partOf(PartId id) { return bodyOf(id).placed; }
    /// Writes what has changed, less its rounding noise beside `scale`.
    void writeTo(Document& document, double scale) const;

private:
    struct Body {
        const Part* part = nullptr;
        PlacedPart placed{};
        double rotation = 0;
        double size = 0;
        std::vector<int> unknowns{};
        /// Of a shape with keys, in its own frame. Both are empty until they are needed.
        std::vector<KeyPoint> points{};
        std::vector<std::vector<Point>> pointDerivatives{};
    };
    struct Unknown {
        Number number;
        Body* body;
        double start;
        double length;  ///< How far a change of 1 in it moves the outline: 1 for a length, the chord for a bulge.
    };

    /// `joined` gathers the slanting parts that have been snapped to one point so far.
    void noteSnap(const Relation& snap, const Equation& equation, std::vector<PartId>& joined);
    /// Whether it must change before any number of the part that it was snapped to.
    bool followsASnap(const Number& number) const;
    Body& bodyOf(PartId id);
    int unknownOf(Body& body, const Number& number);
    static double& storeOf(Body& body, const Number& number);
    static void set(Body& body, const Number& number, double value);
    static Point ownPoint(Body& body, int index);
    /// `gradient` is that of the equation by the point, in the drawing's frame.
    void addEntries(JacobianRow& row, const Anchor& anchor, Point gradient);
    void addKeyEntries(JacobianRow& row, Body& body, int point, Point ownGradient);
    void addCornerEntries(JacobianRow& row, Body& body, int point, Point ownGradient);

    const Document& document_;
    const Layout& layout_;
    Reach reach_;
    std::vector<PartId> turning_;
    std::vector<Rider> riders_;
    std::vector<PartId> fitted_;  ///< Parts that were drawn onto an arc, or at a slant between two points.
    std::unordered_map<PartId, Body> bodies_;
    std::vector<Unknown> unknowns_;
    std::vector<double> readiness_;
};

}  // namespace gyradius
