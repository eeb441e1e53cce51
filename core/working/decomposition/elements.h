#pragma once

#include "core/results/results.h"
#include "core/working/decomposition/inputs.h"
#include "core/working/decomposition/tracing.h"

namespace gyradius {

/// A row of the working's tables, with the outline that is highlighted for it.
struct Element {
    enum class Role {
        Part,     ///< Or a piece of one.
        Overlap,  ///< Subtracts the area that two solids both count.
        Outside,  ///< Adds back the part of a hole that lies outside the material.
        Rest,     ///< All that a table has no room for.
        Portion,  ///< A piece of some of the section, such as what lies beyond a cut.
        Strip,    ///< A stretch between two limits of integration.
        Edge,     ///< Of the section's outline.
        Line,     ///< A stretch of a wire.
        Point
    };
    enum class Method {
        Handbook,
        Printed,  ///< From the table of rolled sections.
        Corners,  ///< Sums over the corners of a polygon.
        Strips,   ///< Integrals between two curves.
        Boundary  ///< Integrals along its outline, which nobody would do by hand.
    };
    Role role = Role::Part;
    std::size_t part = 0;
    std::string label{};
    Outline outline{};  ///< In its own frame.
    Frame frame{};
    double sign = 1;
    Method method = Method::Boundary;
    Term term{};  ///< It has no shape unless it is a figure of the catalogue.
    Figure figure{};
    std::size_t host = 0;  ///< The solid whose material it is likely to add or take.

    /// The exact results, from the outline. The working derives its own from formulas.
    double area = 0;
    Point ownCentroid{};
    Inertia ownMoments{};  ///< About its centroid, along its own axes.
    bool isPiece = false;  ///< One of several into which something was divided.

    bool isCorrection() const { return role == Role::Overlap || role == Role::Outside; }
    bool isLine() const { return role == Role::Edge || role == Role::Line; }
    bool hasTitle() const { return !isLine() && role != Role::Point && role != Role::Portion; }
    bool isWholePart() const { return role == Role::Part && !isPiece; }
    Point centroid() const { return frame(ownCentroid); }
    Outline worldOutline() const { return transformed(outline, frame); }
    /// With its sign, about a point, along the drawing's axes.
    Moments momentsAbout(Point point) const;
};

using Elements = std::vector<Element>;

/// The pieces of the terms, as far as the catalogue splits them. They take their role, part and label from `like`, and
/// a letter each if there are several.
Elements piecesOf(const Terms& terms, const Element& like);
/// Of an outline in the drawing: handbook figures if lines and arcs bound it, and else one element.
Elements piecesWithin(const Outline& outline, const Tracing& tracing, const Element& like);

/// The parts as they are divided by hand. Signed, the elements add up to the section exactly.
struct Division {
    Elements elements{};
    Tracing tracing{};

    static Division of(const Document& document, const Results& results, Inputs& inputs);
};

Elements elementsOf(const Document& document, const Results& results);

}  // namespace gyradius
