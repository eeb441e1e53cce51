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
        // The stresses may have named this distance already.
        Expr reach = extremeFibre(sheet, axis, high);
        const bool stressed =
            sheet.results.answers.has<Stress>() && (sheet.asks("stress.max") || sheet.asks("stress.min"));
        const std::size_t line = sheet.steps.size();
        if (high && stressed) sheet.line(reach);
        else reach = sheet.show({"c_{" + sideIndex(axis, high) + "}", {1}}, magnitude(sheet.graph[reach].formula));
        const Expr modulus =
            sheet.result(std::string("elastic.") + side, sheet.section.moments[axis == Axis::Y ? 0 : 1] / reach);
        sheet.serve(remark, {modulus});
        if (high && stressed) sheet.serve(line, {modulus});
    }
}

}  // namespace gyradius::bending
