#pragma once

#include "app/panels/field_unit.h"
#include "app/text/tr.h"

#include <vector>

namespace gyradius {

struct Material {
    QString name;
    double density;       ///< kg/m³
    double modulus;       ///< GPa
    double shearModulus;  ///< GPa
};

/// Typical values, as statics textbooks round them.
inline std::vector<Material> materials() {
    return {{Tr::tr("Steel"), 7850, 200, 77},     {Tr::tr("Aluminium"), 2700, 70, 26},
            {Tr::tr("Brass"), 8470, 105, 39},     {Tr::tr("Copper"), 8960, 120, 44},
            {Tr::tr("Cast iron"), 7200, 100, 40}, {Tr::tr("Concrete"), 2400, 30, 12.5},
            {Tr::tr("Timber"), 500, 11, 0.7},     {Tr::tr("Acrylic"), 1180, 3, 1.1}};
}

/// What choosing a material puts in a field: its density in kg/m³, or its modulus with or without the unit.
inline Value typicalValue(double number, const FieldUnit& unit) {
    return unit.keepsUnit && *unit.name != 0 ? Value::parse(Value(number).text() + " GPa") : number;
}

/// The field for one of a part's properties.
struct MaterialField {
    std::string_view key;
    QString name{};
    QString symbol{};  ///< Rich text.
    FieldUnit unit{};
    double Material::*typical = nullptr;  ///< What choosing a material puts there.
    QString tip{};
    QString placeholder{};
};

}  // namespace gyradius
