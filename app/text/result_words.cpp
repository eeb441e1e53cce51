#include "app/text/result_words.h"

#include "app/text/tr.h"
#include "app/topic_ui/topic_ui.h"

#include <map>

namespace gyradius {
namespace {

ResultWords areaResultWords() {
    return {
        {"section", QT_TRANSLATE_NOOP("Tr", "Section")},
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
        {"sketch.freedom", QT_TRANSLATE_NOOP("Tr", "Sizes that are not fixed")},
        {"origin.kx!", QT_TRANSLATE_NOOP("Tr", "Radius of gyration about the %1 axis")},
        {"origin.ky!", QT_TRANSLATE_NOOP("Tr", "Radius of gyration about the %2 axis")},
        {"origin.ko!", QT_TRANSLATE_NOOP("Tr", "Polar radius of gyration about the origin")},
        {"qx!", QT_TRANSLATE_NOOP("Tr", "First moment about the %1 axis")},
        {"qy!", QT_TRANSLATE_NOOP("Tr", "First moment about the %2 axis")},
        {"centroid.x!", QT_TRANSLATE_NOOP("Tr", "%1 coordinate of the centroid")},
        {"centroid.y!", QT_TRANSLATE_NOOP("Tr", "%2 coordinate of the centroid")},
        {"centroidal.ix!", QT_TRANSLATE_NOOP("Tr", "Moment of inertia about the centroidal %1 axis")},
        {"centroidal.iy!", QT_TRANSLATE_NOOP("Tr", "Moment of inertia about the centroidal %2 axis")},
        {"centroidal.kx!", QT_TRANSLATE_NOOP("Tr", "Radius of gyration about the centroidal %1 axis")},
        {"centroidal.ky!", QT_TRANSLATE_NOOP("Tr", "Radius of gyration about the centroidal %2 axis")},
        {"centroidal.ko!", QT_TRANSLATE_NOOP("Tr", "Polar radius of gyration about the centroid")},
        {"principal.i1!", QT_TRANSLATE_NOOP("Tr", "Greatest moment of inertia about an axis through the centroid")},
        {"principal.i2!", QT_TRANSLATE_NOOP("Tr", "Least moment of inertia about an axis through the centroid")},
        {"principal.k1!", QT_TRANSLATE_NOOP("Tr", "Greatest radius of gyration")},
        {"principal.k2!", QT_TRANSLATE_NOOP("Tr", "Least radius of gyration")},
        {"principal.angle!", QT_TRANSLATE_NOOP("Tr", "Angle from the %1 axis to the major principal axis")},
        {"mohr.centre!", QT_TRANSLATE_NOOP("Tr", "Centre of the Mohr circle")},
        {"mohr.radius!", QT_TRANSLATE_NOOP("Tr", "Radius of the Mohr circle")},
        {"area?", QT_TRANSLATE_NOOP("Tr", "The solids less the holes. What is covered twice counts once.")},
        {"perimeter?", QT_TRANSLATE_NOOP("Tr", "The length of the outline, with that of the holes.")},
        {"centroid?",
         QT_TRANSLATE_NOOP("Tr", "The point at which the area would balance: the first moment over the area.")},
        {"second-moment?", QT_TRANSLATE_NOOP("Tr", "Each bit of area times the square of its distance from that axis. "
                                                   "It is also called the moment of inertia.")},
        {"radius-of-gyration?",
         QT_TRANSLATE_NOOP(
             "Tr", "√(I/A): the distance from the axis at which the whole area would have the same second moment.")},
        {"product-of-inertia?",
         QT_TRANSLATE_NOOP(
             "Tr", "Each bit of area times both its coordinates. It is zero if either axis is one of symmetry.")},
        {"polar-moment?", QT_TRANSLATE_NOOP("Tr", "Each bit of area times the square of its distance from the point. "
                                                  "It is the sum of the two second moments.")},
        {"polar-radius?", QT_TRANSLATE_NOOP("Tr", "The root of the polar moment over the area.")},
        {"first-moment?", QT_TRANSLATE_NOOP("Tr", "The area times the distance of its centroid from that axis.")},
        {"principal.i1?", QT_TRANSLATE_NOOP("Tr", "The largest second moment about any axis through the centroid.")},
        {"principal.i2?", QT_TRANSLATE_NOOP("Tr", "The smallest second moment about any axis through the centroid.")},
        {"principal.angle?",
         QT_TRANSLATE_NOOP("Tr", "From the horizontal to the axis of the largest second moment, counter-clockwise.")},
        {"mohr.centre?", QT_TRANSLATE_NOOP("Tr", "The mean of the two second moments, which stays as the axes turn.")},
        {"mohr.radius?", QT_TRANSLATE_NOOP("Tr", "The largest product of inertia that any pair of axes has.")},
        {"bounds.xmin?", QT_TRANSLATE_NOOP("Tr", "The coordinate of the section’s farthest point on that side.")},
        {"bounds.xmax?", QT_TRANSLATE_NOOP("Tr", "The coordinate of the section’s farthest point on that side.")},
        {"bounds.ymin?", QT_TRANSLATE_NOOP("Tr", "The coordinate of the section’s farthest point on that side.")},
        {"bounds.ymax?", QT_TRANSLATE_NOOP("Tr", "The coordinate of the section’s farthest point on that side.")},
        {"sketch.freedom?", QT_TRANSLATE_NOOP("Tr", "How many more dimensions it takes to fix the figure.")}};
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
