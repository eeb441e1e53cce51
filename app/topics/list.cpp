#include "app/topics/list.h"

namespace gyradius {

std::span<const TopicUi* const> topicUis() {
    static const std::array list{
        &axesUi(),    &wiresUi(), &integrateUi(), &stripsUi(), &revolutionUi(),
        &densityUi(), &massUi(),  &bendingUi(),   &cutUi(),    &torsionUi(),
    };
    return list;
}

}  // namespace gyradius
