#include "app/topics/list.h"

namespace gyradius {

std::span<const TopicUi* const> topicUis() {
    static const std::array list{
        &axes::ui(),    &wires::ui(), &integrate::ui(), &strips::ui(),  &revolution::ui(),
        &density::ui(), &mass::ui(),  &fluid::ui(),     &bending::ui(), &beam::ui(),
        &plastic::ui(), &cut::ui(),   &joint::ui(),     &torsion::ui(), &thin::ui(),
    };
    return list;
}

}  // namespace gyradius
