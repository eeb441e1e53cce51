// The area, centroid and centroidal moments of each piece: by handbook formulas, a table, the shoelace formula or
// integration. The parallel-axis theorem and the rotation of axes then bring them to the drawing's axes.

#include "core/working/chapters/chapters.h"

#include "core/support/number_text.h"
#include "core/working/chapters/integration.h"
#include "core/working/typesetting/printed_rows.h"

namespace gyradius {
namespace {

using Method = Element::Method;

constexpr std::array<const char*, 3> componentNames{"x", "y", "xy"};

ExactFigure sizedFigure(Worksheet& sheet, std::size_t element) {
    ExactFigure figure = sheet.elements[element].term.figure;
    for (std::size_t i = 0; i < figure.keys.size(); ++i) {
        const Key& key = figure.shape->keys[i];
        const Label label = sheet.labelOf(element, symbolOfKey(key.name), key.units());
        if (label.hasSymbol() && key.role != Key::Role::Graph) figure.keys[i] = sheet.named(label, figure.keys[i]);
    }
    return figure;
}

Measures bookFormulas(const ExactFigure& figure, const std::optional<Expr>& alpha) {
    const Handbook& book = figure.shape->handbook;
    const auto formula = [&](std::string_view text) { return figure.formula(text, alpha); };
    return {formula(book.area),
            {formula(book.x), formula(book.y)},
            {formula(book.ix), formula(book.iy), formula(book.ixy)}};
}

/// The parallel-axis terms A d², with a plus sign for the product.
std::array<Expr, 3> transferTerms(const Expr& area, const ExactPoint& offset) {
    return {area * squared(offset.y), area * squared(offset.x), area * offset.x * offset.y};
}

void takeIntegrals(WorkedPiece& piece, const AreaIntegrals& integrals, double productSign) {
    piece.own = {integrals[0],
                 {integrals[1] / integrals[0], integrals[2] / integrals[0]},
                 {integrals[3], integrals[4], productSign * integrals[5]}};
    piece.aboutOrigin = Handbook::AllAboutOrigin;
}

/// The shoelace sums, in a table with a row for each edge.
void workCorners(Worksheet& sheet, WorkedPiece& piece) {
    const Element whole = sheet.elements[piece.element];
    std::vector<std::size_t> rows;
    std::vector<Step::Column> columns(8);
    std::vector<ExactEdge> edges = piece.figure.edges;
    double twice = 0;
    for (const ExactEdge& edge : edges) twice += cross(edge.start.value(), edge.end.value());
    if (twice < 0) {
        std::ranges::reverse(edges);
        for (ExactEdge& edge : edges) edge = edge.reversed();
    }
    for (const ExactEdge& edge : edges) {
        rows.push_back(sheet.add({Element::Role::Line,
                                  whole.part,
                                  whole.label + "." + std::to_string(rows.size() + 1),
                                  {{edge.start.value(), edge.end.value()}},
                                  whole.frame}));
        sheet.elements.back().ownCentroid = edge.start.value();
        for (const Axis axis : {Axis::X, Axis::Y})
            columns[static_cast<std::size_t>(axis)].cells.push_back(sheet.graph.define(
                sheet.labelOf(rows.back(), axis == Axis::X ? "x_{#}" : "y_{#}", {1}), edge.start[axis]));
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const std::size_t next = (i + 1) % rows.size();
        const ExactPoint a{columns[0].cells[i], columns[1].cells[i]};
        const ExactPoint b{columns[0].cells[next], columns[1].cells[next]};
        const Expr c =
            columns[2].cells.emplace_back(sheet.graph.define(sheet.labelOf(rows[i], "c_{#}", {2}), a.cross(b)));
        const std::array terms{a.x + b.x, a.y + b.y, squared(a.y) + a.y * b.y + squared(b.y),
                               squared(a.x) + a.x * b.x + squared(b.x), a.x * (2 * a.y + b.y) + b.x * (a.y + 2 * b.y)};
        for (std::size_t k = 0; k < terms.size(); ++k)
            columns[3 + k].cells.push_back(sheet.graph.define(
                sheet.labelOf(rows[i], std::array{"p_{#}", "q_{#}", "u_{#}", "v_{#}", "w_{#}"}[k], {k < 2 ? 3 : 4}),
                c * terms[k]));
    }
    std::array<Expr, 6> sums;
    for (std::size_t k = 0; k < sums.size(); ++k)
        sums[k] = columns[2 + k].total.emplace(sheet.sum(columns[2 + k].cells));
    sheet.explain(columns[2].cells[0], {words::cornerSums});
    sheet.table(rows, columns);
    const double sign = whole.sign;
    piece.own = {sign * sums[0] / 2,
                 {sums[1] / (3 * sums[0]), sums[2] / (3 * sums[0])},
                 {sign * sums[3] / 12, sign * sums[4] / 12, sign * sums[5] / 24}};
    piece.aboutOrigin = Handbook::AllAboutOrigin;
}

bool workTyped(Worksheet& sheet, WorkedPiece& piece) {
    const Element element = sheet.elements[piece.element];
    Tracing own(boundsOf(element.outline));
    own.add({piece.figure});
    const std::optional<std::vector<Band>> bands = bandsOf(element.outline, own, piece.figure.variable);
    if (!bands) return false;
    const auto worked = workBands(sheet, *bands, piece.figure.variable, element);
    AreaIntegrals sums;
    for (const auto& [band, integrals] : worked) {
        for (std::size_t k = 0; k < sums.size(); ++k) sums[k] = sums[k] + integrals[k];
        if (!element.term.frame.isIdentity()) sheet.explain(integrals[0], {words::ownOrigin});
    }
    takeIntegrals(piece, sums, sheet.productSign());
    const double polar = element.ownMoments.shifted(element.area, element.ownCentroid).polar();
    return std::abs(sums[0].value() * element.sign / element.area - 1) < tolerances::sameValue &&
           std::abs((sums[3] + sums[4]).value() * element.sign / polar - 1) < tolerances::sameValue;
}

void takePrinted(Worksheet& sheet, WorkedPiece& piece) {
    const Element& element = sheet.elements[piece.element];
    const auto [area, centroid, moments] =
        PrintedValues::of(sheet.document.parts[element.part].rolled->in(sheet.document.unit));
    const auto printed = [&](const char* name, int power, double value, double exact) {
        Expr quantity = sheet.graph.given(sheet.labelOf(piece.element, name, {power}), value);
        sheet.unprinted[quantity.id()] = exact;
        return quantity;
    };
    const ExactFigure& profile = sheet.inputs.profileOf(element.part);
    const Inertia& own = element.ownMoments;
    piece.own = {printed("~area", 2, area, element.area),
                 {centroid.x == 0 ? profile["b"] / 2 : printed("~x", 1, centroid.x, element.ownCentroid.x),
                  centroid.y == 0 ? profile["d"] / 2 : printed("~y", 1, centroid.y, element.ownCentroid.y)},
                 {printed("~ix", 4, moments.ix, own.ix), printed("~iy", 4, moments.iy, own.iy),
                  moments.ixy == 0 ? 0 : -printed("~ixy", 4, -moments.ixy, -own.ixy)}};
}

/// Sets `own` by whatever method the element has. Returns false where there is none.
bool workOwn(Worksheet& sheet, WorkedPiece& piece) {
    const Method method = sheet.elements[piece.element].method;
    if (method == Method::Boundary) return false;
    if (method == Method::Printed) {
        takePrinted(sheet, piece);
        return true;
    }
    piece.figure = sizedFigure(sheet, piece.element);
    if (method == Method::Strips) return workTyped(sheet, piece);
    if (method == Method::Corners) {
        workCorners(sheet, piece);
        return true;
    }
    std::optional<Expr> alpha;
    if (piece.figure.shape->key("angle") != nullptr)
        alpha =
            sheet.show(sheet.labelOf(piece.element, "\\alpha _{#}", radianUnits), inRadians(piece.figure["angle"] / 2));
    if (const std::optional<AreaIntegrals> integrals = workRound(sheet, piece.element, piece.figure, alpha)) {
        if (!sheet.elements[piece.element].term.frame.isIdentity()) sheet.explain((*integrals)[0], {words::ownOrigin});
        takeIntegrals(piece, *integrals, sheet.productSign());
        return true;
    }
    const double sign = sheet.elements[piece.element].sign;
    piece.own = bookFormulas(piece.figure, alpha);
    piece.own.area = sign * piece.own.area;
    for (Expr& moment : piece.own.moments) moment = sign * moment;
    piece.aboutOrigin = piece.figure.shape->handbook.reference;
    return true;
}

/// Makes a formula a quantity with no line of its own. The line that uses it shows the formula and then its value.
Expr inlined(Worksheet& sheet, const Label& label, const Expr& formula) {
    return formula.isNumber() || formula.isQuantity() ? formula : sheet.graph.define(label, formula);
}

/// The place of a piece's centroid with like terms gathered, if that is shorter: d - t/2, and not d - t + t/2.
std::optional<Expr> gatheredCentroid(const Element& element, const WorkedPiece& piece, Axis axis) {
    const ExactFrame& frame = element.term.frame;
    if (!frame.isSquare()) return std::nullopt;
    const Expr plain = frame(piece.own.centroid)[axis];
    const Expr gathered = collected(plain.replaced([&](const Expr& leaf) {
        for (std::size_t i = 0; i < piece.figure.keys.size(); ++i) {
            if (leaf.isIdentical(piece.figure.keys[i])) return element.term.figure.keys[i];
        }
        return leaf;
    }));
    const Expr shortest =
        std::min(collected(plain), gathered, [](const Expr& a, const Expr& b) { return a.length() < b.length(); });
    return shortest.length() < plain.length() - 1 ? std::optional(shortest) : std::nullopt;
}

WorkedPiece workPiece(Worksheet& sheet, std::size_t index) {
    WorkedPiece piece;
    piece.element = index;
    const Label area = sheet.labelOf(index, "A_{#}", {2});
    const bool byHand = workOwn(sheet, piece);
    if (!byHand) sheet.elements[index].method = Method::Boundary;
    const Element& element = sheet.elements[index];
    const bool shown = byHand && piece.own.area.isQuantity() && sheet.graph[piece.own.area].label.element == index &&
                       element.method != Method::Printed;
    piece.area =
        shown ? piece.own.area
              : sheet.show(area, byHand ? std::optional(piece.own.area) : std::nullopt, element.sign * element.area);

    if (sheet.document.parts[element.part].rolled && element.role == Element::Role::Part &&
        element.method != Method::Printed)
        sheet.explain(piece.area, {words::notPrinted});
    if (element.sign < 0) sheet.explain(piece.area, {words::holesNegative});
    if (element.role == Element::Role::Rest) sheet.explain(piece.area, {words::restOfRows});
    const std::array gathered{gatheredCentroid(element, piece, Axis::X), gatheredCentroid(element, piece, Axis::Y)};
    ExactFrame frame = element.term.frame;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const std::string letter = axis == Axis::X ? "x" : "y";
        piece.own.centroid[axis] = inlined(sheet, area.with("~own_" + letter, {1}), piece.own.centroid[axis]);
        frame.origin[axis] = inlined(sheet, area.with("~at_" + letter, {1}), frame.origin[axis]);
    }
    for (const Axis axis : {Axis::X, Axis::Y})
        piece.centroid[axis] = sheet.show(
            area.with(axis == Axis::X ? "\\bar{x}_{#}" : "\\bar{y}_{#}", {1}),
            byHand ? std::optional(gathered[static_cast<std::size_t>(axis)].value_or(frame(piece.own.centroid)[axis]))
                   : std::nullopt,
            along(element.centroid(), axis));
    sheet.marks[index] = {piece.figure.keys, {}, piece.centroid};
    return piece;
}

void workMomentsOf(Worksheet& sheet, WorkedPiece& piece) {
    const Element& element = sheet.elements[piece.element];
    const auto labelOf = [&](const char* component) {
        return sheet.labelOf(piece.element, std::string("\\bar{I}_{") + component + ",#}", {4});
    };
    const std::array<double, 3> signs{1, 1, sheet.productSign()};
    if (element.method == Method::Boundary) {
        const Inertia own =
            withoutNoise(Inertia::of(element.momentsAbout(element.centroid())), tolerances::formulaNoise);
        for (std::size_t k = 0; k < 3; ++k)
            piece.moments[k] = sheet.show(labelOf(componentNames[k]), std::nullopt,
                                          signs[k] * std::array{own.ix, own.iy, own.ixy}[k] + 0.0);
        return;
    }
    std::array<Expr, 3> own = piece.own.moments;
    // A hole is worked as the solid figure is, and takes its minus sign last.
    const bool negated = element.method == Method::Handbook && piece.own.area.is(Op::Negate);
    const std::array shift = transferTerms(
        negated ? inlined(sheet, sheet.labelOf(piece.element, "~solid", {2}), -piece.own.area) : piece.area,
        piece.own.centroid);
    for (std::size_t k = 0; k < 3; ++k) {
        if ((piece.aboutOrigin >> k & 1) != 0) own[k] = negated ? -(-own[k] - shift[k]) : own[k] - shift[k];
    }
    const bool round = same(own[0], own[1]) && own[2].is(0);
    const ExactFrame frame = round && !element.term.frame.isSquare() ? ExactFrame{} : element.term.frame;
    const auto explainShift = [&](const Expr& moment, std::size_t k) {
        if ((piece.aboutOrigin >> k & 1) != 0 && !shift[k].is(0))
            sheet.explain(moment, {.word = words::shiftToCentroid, .once = false});
    };
    for (std::size_t k = 0; k < 3 && !frame.isSquare(); ++k) {
        if (own[k].is(0)) continue;
        const Expr moment = sheet.show(labelOf(std::array{"\\xi ", "\\eta ", "\\xi \\eta "}[k]), signs[k] * own[k]);
        own[k] = signs[k] * moment;
        sheet.explain(moment, {.word = words::turned, .once = false});
        explainShift(moment, k);
    }
    const std::array placed = turnedMoments(own, frame);
    const bool onItsSide = frame.u.x.is(0) && !same(own[0], own[1]);
    for (std::size_t k = 0; k < 3; ++k) {
        piece.moments[k] = sheet.show(labelOf(componentNames[k]), signs[k] * placed[k]);

        if (!frame.isSquare()) continue;
        if (k == 2 && placed[k].is(0)) sheet.explain(piece.moments[k], {words::noOwnProduct});
        explainShift(piece.moments[k], frame.u.x.is(0) && k < 2 ? 1 - k : k);
        if (k < 2 && onItsSide) sheet.explain(piece.moments[k], {.word = words::quarterTurned, .once = false});
        if (k == 2 && placed[k].value() * own[k].value() < 0)
            sheet.explain(piece.moments[k],
                          {.word = onItsSide ? words::turnedProduct : words::mirrored, .once = false});
    }
}

}  // namespace

Measures handbookMeasures(const ExactFigure& figure) {
    Measures own = bookFormulas(figure, std::nullopt);
    const std::array shift = transferTerms(own.area, own.centroid);
    for (std::size_t k = 0; k < 3; ++k) {
        if ((figure.shape->handbook.reference >> k & 1) != 0) own.moments[k] = own.moments[k] - shift[k];
    }
    return own;
}

std::array<Expr, 3> turnedMoments(const std::array<Expr, 3>& own, const ExactFrame& frame) {
    const auto& [u, v, origin] = frame;
    const auto& [ix, iy, ixy] = own;
    return {ix * squared(v.y) + iy * squared(u.y) + 2 * ixy * u.y * v.y,
            ix * squared(v.x) + iy * squared(u.x) + 2 * ixy * u.x * v.x,
            iy * u.x * u.y + ix * v.x * v.y + ixy * (u.x * v.y + u.y * v.x)};
}

std::vector<WorkedPiece> workPieces(Worksheet& sheet, const std::vector<std::size_t>& elements) {
    sheet.figure(Step::Picture::Pieces, elements);
    std::vector<WorkedPiece> pieces;
    for (const std::size_t element : elements) pieces.push_back(workPiece(sheet, element));
    return pieces;
}

std::vector<WorkedPiece> workPieces(Worksheet& sheet, const Elements& elements) {
    std::vector<std::size_t> added;
    for (const Element& element : elements) added.push_back(sheet.add(element));
    return workPieces(sheet, added);
}

void workOwnMoments(Worksheet& sheet, std::vector<WorkedPiece>& pieces) {
    for (WorkedPiece& piece : pieces) workMomentsOf(sheet, piece);
}

}  // namespace gyradius
