#include "app/topics/bending/modulus_field.h"

#include "core/formula/reading.h"
#include "core/topics/bending/bending.h"

namespace gyradius::bending {

MaterialField modulusField(const Scene& scene) {
    // Plain moduli count only by their ratios. Beside them, a new one has to stay plain too.
    const bool plain = std::ranges::any_of(scene.document.parts, [&](const Part& part) {
        const Value* modulus = part.property(modulusKey);
        return modulus != nullptr && !carriesUnits(*modulus, scene.results.layout.scope);
    });
    const bool deflects = scene.results.answers.has<Supplied>();
    const FieldUnit unit =
        plain && deflects ? FieldUnit{units::stress}
        : plain           ? FieldUnit{units::stress, "", true}
                          : FieldUnit{units::stress, isCustomary(scene.results.course.force) ? "ksi" : "GPa", true};
    return {modulusKey,
            Tr::tr("Modulus"),
            "<i>E</i>",
            unit,
            &Material::modulus,
            deflects ? Tr::tr("The deflection needs its true size")
                     : Tr::tr("Only the ratios between the parts matter")};
}

}  // namespace gyradius::bending
