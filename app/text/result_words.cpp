#include "app/text/result_words.h"

#include "app/text/tr.h"
#include "app/topic_ui/topic_ui.h"

#include <map>

namespace gyradius {
namespace {

ResultWords areaResultWords() {
    return {{"section", QT_TRANSLATE_NOOP("Tr", "Section")},
            {"area", QT_TRANSLATE_NOOP("Tr", "Area")},
            {"perimeter", QT_TRANSLATE_NOOP("Tr", "Perimeter")},
            {"centroid", QT_TRANSLATE_NOOP("Tr", "Centroid")},
            {"about-centroid", QT_TRANSLATE_NOOP("Tr", "About the centroid")},
            {"about-origin", QT_TRANSLATE_NOOP("Tr", "About the origin")},
            {"second-moment", QT_TRANSLATE_NOOP("Tr", "Second moment")},
            {"radius-of-gyration", QT_TRANSLATE_NOOP("Tr", "Radius of gyration")},
            {"product-of-inertia", QT_TRANSLATE_NOOP("Tr", "Product of inertia")},
            {"polar-moment", QT_TRANSLATE_NOOP("Tr", "Polar moment")},
            {"polar-radius", QT_TRANSLATE_NOOP("Tr", "Polar radius of gyration")},
            {"first-moment", QT_TRANSLATE_NOOP("Tr", "First moment")},
            {"principal-axes", QT_TRANSLATE_NOOP("Tr", "Principal axes")},
            {"principal.i1", QT_TRANSLATE_NOOP("Tr", "Maximum second moment")},
            {"principal.i2", QT_TRANSLATE_NOOP("Tr", "Minimum second moment")},
            {"principal.angle", QT_TRANSLATE_NOOP("Tr", "Angle to axis 1")},
            {"mohr-circle", QT_TRANSLATE_NOOP("Tr", "Mohr circle")},
            {"mohr.centre", QT_TRANSLATE_NOOP("Tr", "Centre")},
            {"mohr.radius", QT_TRANSLATE_NOOP("Tr", "Radius")},
            {"extreme-fibres", QT_TRANSLATE_NOOP("Tr", "Extreme fibres")},
            {"bounds.xmin", QT_TRANSLATE_NOOP("Tr", "Leftmost fibre")},
            {"bounds.xmax", QT_TRANSLATE_NOOP("Tr", "Rightmost fibre")},
            {"bounds.ymin", QT_TRANSLATE_NOOP("Tr", "Lowest fibre")},
            {"bounds.ymax", QT_TRANSLATE_NOOP("Tr", "Highest fibre")},
            {"sketch.freedom", QT_TRANSLATE_NOOP("Tr", "Sizes that are not fixed")}};
}

}  // namespace

QString resultWords(std::string_view word) {
    static const auto sources = [] {
        std::map<std::string_view, const char*> all = areaResultWords();
        for (const TopicUi* topic : topicUis()) all.merge(topic->resultWords());
        return all;
    }();
    const auto found = sources.find(word);
    return found == sources.end() ? QString() : Tr::tr(found->second);
}

}  // namespace gyradius
