#include "core/topics/bending/working.h"

namespace gyradius::bending {

void workSectionModuli(Worksheet& sheet) {
    sheet.heading(words::sectionModuli);
    // They are of the plain area, and would mislead beside a transformed one.
    if (sheet.results.answers.has<Transformed>()) sheet.onRequest.emplace_back("elastic.");
    for (const auto& [side, axis, high] : {std::tuple("top", Axis::Y, true),
                                           {"bottom", Axis::Y, false},
                                           {"right", Axis::X, true},
                                           {"left", Axis::X, false}}) {
        const std::size_t remark = sheet.remark({words::elasticModulus});
        const Expr fibre = extremeFibre(sheet, axis, high);
        sheet.line(fibre);
        sheet.serve(remark,
                    {sheet.result(std::string("elastic.") + side, sheet.section.moments[axis == Axis::Y ? 0 : 1] /
                                                                      (high ? fibre : Expr::of(Op::Abs, fibre)))});
    }
}

}  // namespace gyradius::bending
