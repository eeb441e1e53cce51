// Decomposes a section into signed handbook figures. Each part is split by its shape's own rule. Overlaps, and holes
// that reach outside the material, add correcting elements, so that the sum is the exact result.

#include "core/working/decomposition/elements.h"

#include "core/support/progress.h"
#include "core/working/typesetting/printed_rows.h"

namespace gyradius {
namespace {

constexpr std::size_t mostElements = 600;
constexpr std::size_t mostTracedParts = 200;

void measure(Element& element, const Moments& moments, Point base) {
    element.area = static_cast<double>(moments.area);
    element.ownCentroid = base + moments.centroid();
    element.ownMoments = withoutNoise(Inertia::of(moments.central()), tolerances::formulaNoise);
}

void measure(Element& element) {
    const Point base = element.outline.front().start;
    measure(element, momentsOf(transformed(element.outline, Frame::shift(-base))), base);
}

/// A handbook's formula can cancel to nothing, as for a very flat segment.
bool handbookHolds(const Element& element) {
    const Handbook& book = element.figure.shape->handbook;
    if (book.area.empty()) return false;
    const Inertia shift = Inertia{}.shifted(element.area, element.ownCentroid);
    const auto gives = [&](std::string_view formula, double less, double wanted) {
        return std::abs(element.term.figure.formula(formula).value() - less - wanted) <= tolerances::sameValue * wanted;
    };
    return gives(book.area, 0, element.area) &&
           gives(book.ix, (book.reference & Handbook::IxAboutOrigin) != 0 ? shift.ix : 0, element.ownMoments.ix) &&
           gives(book.iy, (book.reference & Handbook::IyAboutOrigin) != 0 ? shift.iy : 0, element.ownMoments.iy);
}

/// The pieces of a wall that runs into itself would count some area twice.
bool haveAreaOf(const Terms& pieces, const Outline& outline) {
    double sum = 0;
    for (const Term& piece : pieces)
        sum += (piece.negative ? -1 : 1) * piece.figure.formula(piece.figure.shape->handbook.area).value();
    const auto area = static_cast<double>(momentsOf(transformed(outline, Frame::shift(-outline[0].start))).area);
    return std::abs(sum - area) <= tolerances::sameValue * area;
}

/// `drawn` is the placed part if the term is that whole part, and null for a piece of one.
void addPieces(Elements& elements, const Term& term, const Element& like, const PlacedPart* drawn) {
    const Shape& shape = *term.figure.shape;
    Terms pieces = shape.split != nullptr ? shape.split(term.figure) : Terms{};
    if (shape.isWall() && !haveAreaOf(pieces, drawn->outline)) pieces.clear();
    for (const Term& piece : pieces)
        addPieces(elements, {piece.figure, term.frame * piece.frame, term.negative != piece.negative}, like, nullptr);
    if (!pieces.empty()) return;
    Element& element = elements.emplace_back(like);
    element.term = term;
    element.term.frame.origin = {collected(term.frame.origin.x), collected(term.frame.origin.y)};
    // A wall's edges are those of its centre line, and bound nothing.
    if (shape.isWall()) element.term.figure.edges.clear();
    element.figure = drawn != nullptr ? drawn->figure : term.figure.value();
    element.outline = drawn != nullptr ? drawn->outline : outlineOf(element.figure);
    element.frame = shape.isWall() ? drawn->frame : term.frame.value();
    element.sign *= term.negative ? -1 : 1;
    element.term.negative = element.sign < 0;
    measure(element);
    if (shape.source == Shape::Source::Table) element.method = Element::Method::Printed;
    else if (handbookHolds(element)) element.method = Element::Method::Handbook;
    else if (shape.hasGraphs() || shape.source == Shape::Source::Equations) element.method = Element::Method::Strips;
    else if (!element.term.figure.edges.empty() && std::ranges::all_of(element.outline, &Curve::isLine))
        element.method = Element::Method::Corners;
}

Elements lettered(Elements elements) {
    for (std::size_t i = 0; i < elements.size() && elements.size() > 1; ++i) {
        elements[i].label +=
            elements.size() <= 26 ? std::string(1, static_cast<char>('a' + i)) : "." + std::to_string(i + 1);
        elements[i].isPiece = true;
    }
    return elements;
}

/// The last solid before a hole that holds its middle.
std::size_t hostOf(std::size_t hole, const Document& document, const Layout& layout) {
    if (!document.parts[hole].hole) return hole;
    const Outline outline = layout.parts[hole].worldOutline();
    const Point middle = boundsOf(outline).centre();
    std::size_t nearest = hole;
    for (std::size_t i = hole; i-- > 0;) {
        if (document.parts[i].hole || document.parts[i].hidden) continue;
        const Outline solid = monotone(layout.parts[i].worldOutline());
        if (encloses(solid, middle)) return i;
        if (nearest == hole && boundsOf(solid).meets(boundsOf(outline))) nearest = i;
    }
    return nearest;
}

Element restOf(const Elements& elements, const AreaProperties& area) {
    Moments rest{area.area, 0, 0, area.centroidal.iy, area.centroidal.ix, area.centroidal.ixy};
    for (const Element& element : elements) rest += element.momentsAbout(area.centroid) * -1;
    Element element{.role = Element::Role::Rest, .label = "rest", .sign = rest.area < 0 ? -1.0 : 1.0};
    measure(element, rest * element.sign, area.centroid);
    return element;
}

}  // namespace

Moments Element::momentsAbout(Point point) const {
    const Moments own{area, 0, 0, ownMoments.iy, ownMoments.ix, ownMoments.ixy};
    return own.under({frame.u, frame.v, centroid() - point}) * (frame.determinant() < 0 ? -sign : sign);
}

Elements piecesOf(const Terms& terms, const Element& like) {
    Elements elements;
    for (const Term& term : terms) addPieces(elements, term, like, nullptr);
    return lettered(std::move(elements));
}

Elements piecesWithin(const Outline& outline, const Tracing& tracing, const Element& like) {
    Element whole = like;
    whole.outline = chained(outline);
    measure(whole);
    if (!(whole.area > 0)) return {};
    try {
        const Elements pieces = piecesOf(tracing.termsWithin(outline).value_or(Terms{}), like);
        double area = 0;
        for (const Element& piece : pieces) area += piece.sign * piece.area;
        if (std::abs(area * like.sign - whole.area) <= tolerances::sameValue * whole.area) return pieces;
    } catch (const Refusal&) {
        return {whole};  // A sliver too thin to be a figure.
    }
    return {whole};
}

Division Division::of(const Document& document, const Results& results, Inputs& inputs) {
    Division division{{}, Tracing(results.bounds())};
    if (!results.area) return division;
    Elements& elements = division.elements;
    const Region& region = results.region;
    const bool traced = region.partOfLayer.size() <= mostTracedParts;
    const std::vector<std::size_t> whole = wholeRolledParts(document, results);
    bool complete = true;
    for (const std::size_t index : region.partOfLayer) {
        checkCancelled();
        complete = elements.size() < mostElements;
        if (!complete) break;
        const Term& term = inputs.termOf(index);
        // What a hole or an overlap leaves of a rolled part is worked from its sizes.
        const bool cut = document.parts[index].rolled && std::ranges::count(whole, index) == 0;
        const Shape& shape = *term.figure.shape;
        Elements pieces;
        addPieces(pieces, cut ? Term{inputs.profileOf(index), term.frame, term.negative} : term,
                  {.part = index,
                   .label = std::to_string(index + 1),
                   .host = traced ? hostOf(index, document, results.layout) : index},
                  cut || (shape.source == Shape::Source::Corners && !shape.isWall() && !term.figure.edges.empty())
                      ? nullptr
                      : &results.layout.parts[index]);
        // The corners of a rolled part follow from the sizes in its table.
        if (traced && !cut && document.parts[index].rolled) {
            for (const Element& piece : piecesOf({{inputs.profileOf(index), term.frame}}, {}))
                division.tracing.add(piece.term);
        }
        if (traced && !cut && !term.figure.edges.empty()) division.tracing.add(term);
        for (const Element& piece : lettered(std::move(pieces))) {
            if (traced) division.tracing.add(piece.term);
            elements.push_back(piece);
        }
        if (traced && cut) division.tracing.add(term);
    }
    for (const Overlay::Surplus& surplus : region.overlay.surplus) {
        complete = complete && elements.size() < mostElements;
        if (!complete) break;
        const std::size_t index = region.partOfLayer[surplus.layer];
        const bool hole = document.parts[index].hole;
        const Element like{.role = hole ? Element::Role::Outside : Element::Role::Overlap,
                           .part = index,
                           .label = std::to_string(index + 1) + "*",
                           .sign = hole ? 1.0 : -1.0,
                           .host =
                               hole ? hostOf(index, document, results.layout) : region.partOfLayer[surplus.beneath]};
        for (const Element& piece : piecesWithin(region.inWorld(surplus.outline), division.tracing, like))
            elements.push_back(piece);
    }
    if (!complete) elements.push_back(restOf(elements, *results.area));
    return division;
}

Elements elementsOf(const Document& document, const Results& results) {
    Graph graph;
    Inputs inputs(document, results.layout, graph, false);
    return Division::of(document, results, inputs).elements;
}

}  // namespace gyradius
