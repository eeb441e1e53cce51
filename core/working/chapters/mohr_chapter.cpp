
// The Mohr circle in the order of a blackboard: plot the two points, join them, mark the centre and the radius, draw
// the circle, read the principal moments, and turn to the first of them.

#include "core/working/chapters/chapters.h"

#include "core/working/chapters/mohr_strokes.h"
#include "core/working/typesetting/math_text.h"

namespace gyradius {

MohrQuantities workMohr(Worksheet& sheet, Step::Picture picture, const std::array<Expr, 3>& moments, const Finish& show,
                        const std::function<Expr()>& turn) {
    const Expr& ix = moments[0];
    const Expr& iy = moments[1];
    const Expr& ixy = moments[2];
    const bool principal = sheet.options.shortcuts && same(ixy, 0, 50 * (ix + iy).value());
    const bool point = principal && same(ix, iy);
    std::vector<std::size_t> figures{sheet.mohrFigure(picture, moments)};
    const auto draw = [&](unsigned strokes, const std::vector<Expr>& explained) {
        Step& step = sheet.steps[sheet.mohrFigure(picture, moments)];
        step.strokes = strokes;
        for (const Expr& quantity : explained) step.quantities.push_back(quantity.id());
        if (explained.empty()) figures.push_back(sheet.steps.size() - 1);
    };
    std::vector<std::size_t> remarks;
    const auto construct = [&](unsigned strokes, Note note) {
        remarks.push_back(sheet.remark(std::move(note)));
        draw(strokes, {});
    };
    const auto read = [&](std::size_t k, const Expr& formula, unsigned strokes, TopicWord word) {
        Expr quantity = show(k, formula);
        sheet.explain(quantity, {!principal || k == 0 ? word
                                 : point              ? words::everyAxisPrincipal
                                                      : words::alreadyPrincipal});
        draw(strokes, {quantity});
        return quantity;
    };
    const auto plotted = [&](const char* name, const Expr& across, const Expr& up) {
        return name + math::bracketed(math::typeset(across, sheet.graph) + ";\\," + math::typeset(up, sheet.graph));
    };
    construct(mohr_strokes::points,
              {words::mohrPoints,
               {},
               {plotted("\\mathrm{X}\\,", ix, ixy) + ",\\quad " + plotted("\\mathrm{Y}\\,", iy, -ixy)}});
    if (!point) construct(mohr_strokes::diameter, {words::mohrDiameter});
    const Expr& larger = ix.value() >= iy.value() ? ix : iy;
    const Expr& smaller = ix.value() >= iy.value() ? iy : ix;
    MohrQuantities mohr{read(0, (ix + iy) / 2, mohr_strokes::centre, principal ? TopicWord{} : words::mohrCentre)};
    mohr.radius = read(1, principal ? (larger - smaller) / 2 : squareRoot(squared((ix - iy) / 2) + squared(ixy)),
                       mohr_strokes::radius, words::mohrRadius);
    if (!point) construct(mohr_strokes::circle, {words::mohrCircle});
    mohr.i1 = read(2, principal ? larger : mohr.centre + mohr.radius, mohr_strokes::largest, words::mohrExtremes);
    mohr.i2 = read(3, principal ? smaller : mohr.centre - mohr.radius, mohr_strokes::smallest, words::mohrExtremes);
    std::vector<Expr> ends{mohr.i1, mohr.i2};
    if (turn) {
        ends.insert(ends.end(), {mohr.radius, turn()});
        draw(mohr_strokes::turn, {ends.back()});
    }
    for (const std::size_t figure : figures) {
        for (const Expr& each : ends) sheet.steps[figure].quantities.push_back(each.id());
    }
    // Where the axes are principal already, the circle is not needed to find them.
    for (const std::size_t remark : remarks)
        sheet.serve(remark, !principal ? ends : turn ? std::vector{mohr.radius} : std::vector<Expr>{});
    return mohr;
}

}  // namespace gyradius
