#pragma once

#include "core/working/chapters/worksheet.h"

namespace gyradius {

/// The chapters of the working, and what topics share with them.

/// The area, the centroid, the second moments and the Mohr circle.
void workArea(Worksheet& sheet);
/// The equations of the last sizing, if they still hold.
void workSizing(Worksheet& sheet);

/// Adds the elements, draws them, and works out the area and centroid of each.
std::vector<WorkedPiece> workPieces(Worksheet& sheet, const Elements& elements);
std::vector<WorkedPiece> workPieces(Worksheet& sheet, const std::vector<std::size_t>& elements);
void workOwnMoments(Worksheet& sheet, std::vector<WorkedPiece>& pieces);
/// From the handbook, about its own centroid and without a sign.
Measures handbookMeasures(const ExactFigure& figure);
/// Along the drawing's axes. `own` has the product with a plus sign, and so has the result.
std::array<Expr, 3> turnedMoments(const std::array<Expr, 3>& own, const ExactFrame& frame);

/// Of some of a part, whose outline is from the region's origin. They are the part's own if it is all of it.
std::vector<WorkedPiece> piecesOfPortion(Worksheet& sheet, std::size_t part, const Outline& local,
                                         const std::string& label);
/// The pieces of each solid as far as it shows, with that solid's index. They add up to the section, unless there
/// are none because it has too many parts.
const std::vector<std::pair<std::size_t, WorkedPiece>>& piecesBySolid(Worksheet& sheet);
/// The pieces of the area on the high side of a line, labelled with `letter`. `level` is a quantity.
/// `within` is some of the area, from the region's origin.
std::vector<WorkedPiece> piecesBeyond(Worksheet& sheet, Axis axis, const Expr& level, const std::string& letter,
                                      const Outline* within = nullptr);

/// Likewise, on the low side.
std::vector<WorkedPiece> piecesShortOf(Worksheet& sheet, Axis axis, const Expr& level, const std::string& letter,
                                       const Outline* within = nullptr);
/// Those of the side that has fewer, and whether that is the high side.
std::pair<std::vector<WorkedPiece>, bool> piecesOnSimplerSide(Worksheet& sheet, Axis axis, const Expr& level,
                                                              const std::string& letter, const Outline* within);
/// The section with each whole rolled part as a course takes it: plates without fillets or taper. It is from the
/// region's origin. Nothing if that changes nothing.
std::optional<Outline> outlineOfPlainPlates(Worksheet& sheet);

/// Their first moment about the section's centroid, with the distances along that axis.
Expr workFirstMoment(Worksheet& sheet, const std::vector<WorkedPiece>& pieces, Axis axis);
/// Likewise about any `level`, with each piece counted as often as its factor says. The distances run towards `way`,
/// which is 1 or -1.
Expr workFirstMoment(Worksheet& sheet, const std::vector<std::pair<WorkedPiece, Expr>>& pieces, Axis axis,
                     const Expr& level, double way = 1);

/// A row of a table of weights and places.
struct Weighed {
    std::size_t element = 0;
    Expr weight{};
    std::vector<Expr> at{};
};
struct Totals {
    Expr weight{};
    std::vector<Expr> moments{};
    std::vector<Expr> only{};  ///< The place of the only row, if there is one.

    /// Shows the total weight, and the centre that it gives, under these keys. Returns them in that order.
    std::vector<Expr> show(Worksheet& sheet, const std::vector<std::string>& keys) const;
};
/// The principle of moments, as a table.
Totals workTotals(Worksheet& sheet, const std::vector<Weighed>& rows);
std::vector<Weighed> weighedOf(const std::vector<WorkedPiece>& pieces);

/// The parallel-axis tables. Each moment goes to `finish` as soon as its table stands, and that returns the quantity.
/// `distance` is the symbol of the distances from `point`, and is not used where that is the origin.
using Finish = std::function<Expr(std::size_t component, const Expr& formula)>;
std::array<Expr, 3> workTransfer(Worksheet& sheet, const std::vector<WorkedPiece>& pieces, const ExactPoint& point,
                                 const std::string& distance, const Finish& finish);
/// About parallel axes through a point: by the tables or, where the centroidal moments are needed anyway, from those.
std::array<Expr, 3> workMomentsAbout(Worksheet& sheet, const ExactPoint& point, const std::string& distance,
                                     const Finish& finish);
/// Shows the group's polar moment and radii of gyration. `direct` is the polar moment, if that has been integrated.
void workRadii(Worksheet& sheet, const std::string& group, const std::array<Expr, 3>& moments,
               const std::optional<Expr>& direct = {});

struct MohrQuantities {
    Expr centre{};
    Expr radius{};
    Expr i1{};
    Expr i2{};
};
/// Constructs the circle. `show` names the centre (0), the radius (1), I1 (2) and I2 (3). `turn` works the angle to the
/// first principal axis, if that is wanted.
MohrQuantities workMohr(Worksheet& sheet, Step::Picture picture, const std::array<Expr, 3>& moments, const Finish& show,
                        const std::function<Expr()>& turn = {});

/// A line or a curve, with its length and centroid.
struct Stretch {
    std::size_t element = 0;
    Expr length{};
    ExactPoint centroid{};
};
/// The edges of the section's outline, drawn and numbered.
const std::vector<Stretch>& outlineStretches(Worksheet& sheet);
/// `edge` is in `frame`. Without it, `graph` serves if it is given, and otherwise the element's outline.
Stretch workStretch(Worksheet& sheet, std::size_t element, const std::optional<ExactEdge>& edge,
                    const ExactFrame& frame, const std::optional<Integral>& graph = {});
std::vector<Weighed> weighedOf(const std::vector<Stretch>& stretches);

}  // namespace gyradius
