#include "core/results/topic.h"

#include "core/topics/axes/axes.h"
#include "core/topics/beam/beam.h"
#include "core/topics/bending/bending.h"
#include "core/topics/cut/cut.h"
#include "core/topics/density/density.h"
#include "core/topics/fluid/fluid.h"
#include "core/topics/integrate/integrate.h"
#include "core/topics/joint/joint.h"
#include "core/topics/mass/mass.h"
#include "core/topics/plastic/plastic.h"
#include "core/topics/revolution/revolution.h"
#include "core/topics/strips/strips.h"
#include "core/topics/thin/thin.h"
#include "core/topics/torsion/torsion.h"
#include "core/topics/wires/wires.h"

namespace gyradius {

std::span<const Topic* const> topics() {
    static const std::array list{
        &axes::topic(), &wires::topic(), &density::topic(),   &revolution::topic(), &strips::topic(),
        &mass::topic(), &fluid::topic(), &bending::topic(),   &plastic::topic(),    &beam::topic(),
        &cut::topic(),  &joint::topic(), &integrate::topic(), &torsion::topic(),    &thin::topic(),
    };
    return list;
}

std::span<const std::string_view> releasedKeyOrder() {
    static constexpr std::array<std::string_view, 8> keys{"axes", "strips",   "revolve", "loads",
                                                          "cut",  "supports", "masses",  "hang"};
    return keys;
}

}  // namespace gyradius
