#include "app/topics/list.h"

#include "app/text/tr.h"
#include "core/topics/density/density.h"

namespace gyradius::density {
namespace {

class DensityUi final : public TopicUi {
public:
    std::vector<std::pair<TopicWord, QString>> wording() const override {
        return {
            {words::centreOfMass, Tr::tr("Centre of mass")},
            {words::mass, Tr::tr("Mass")},
            {words::oneMaterial, Tr::tr("The density is the same throughout, so the centre of mass is the centroid.")},
            {words::badDensity, Tr::tr("The density is negative or undefined.")}};
    }
};

}  // namespace

const TopicUi& ui() {
    static const DensityUi ui;
    return ui;
}

}  // namespace gyradius::density
