#include "app/drawing/flow/derivations.h"

#include "app/topic_ui/topic_ui.h"
#include "core/support/text.h"

namespace gyradius {
namespace {

std::vector<Derivation> areaDerivations() {
    return {
        {words::principleOfMoments,
         Tr::tr("The principle of moments"),
         Sketch::Moments,
         {{Tr::tr("Each element of a uniform plate weighs in proportion to its area. Its moment about the upright axis "
                  "is"),
           R"(x\,\mathrm{d}A)"},
          {Tr::tr("The centroid is where the whole area has the same moment as all its elements together."),
           R"(\bar{x}\,A=\int x\,\mathrm{d}A)"},
          {Tr::tr("An integral over the whole is the sum of those over its parts, and each part has its own centroid."),
           R"(\int x\,\mathrm{d}A=\Sigma \int x\,\mathrm{d}A_i=\Sigma \bar{x}_i\,A_i)"},
          {Tr::tr("Divide by the area. The same holds for lengths and for masses."),
           R"(\bar{x}=\frac{\Sigma \bar{x}_i\,A_i}{\Sigma A_i})"}}},
        {words::parallelAxes,
         Tr::tr("The parallel-axis theorem"),
         Sketch::ParallelAxes,
         {{Tr::tr("An element lies v from the centroidal axis, and so v + d from the parallel one."),
           R"(I=\int {\left(v+d\right)}^2\,\mathrm{d}A)"},
          {Tr::tr("Multiply out. The distances of the centroid are the same for every element."),
           R"(I=\int v^2\,\mathrm{d}A+2\,d\int v\,\mathrm{d}A+d^2\int \mathrm{d}A)"},
          {Tr::tr("A first moment about the centroid is zero. That is why one of the two axes must pass through it."),
           R"(\int v\,\mathrm{d}A=0)"},
          {Tr::tr("What remains is"), R"(I=\bar{I}+A\,d^2)"}}},
        {words::perpendicularAxes,
         Tr::tr("The perpendicular-axis theorem"),
         Sketch::Polar,
         {{Tr::tr("The polar moment takes each element’s distance from the point."), R"(@=\int r^2\,\mathrm{d}A)"},
          {Tr::tr("By Pythagoras,"),
           R"(@=\int \left(x^2+y^2\right)\mathrm{d}A=\int y^2\,\mathrm{d}A+\int x^2\,\mathrm{d}A)"},
          {Tr::tr("So the sum is the same for any two perpendicular axes through that point."), R"(@=I_x+I_y)"}}},
        {words::productOfInertia,
         Tr::tr("The product of inertia"),
         Sketch::Product,
         {{Tr::tr("The product takes both coordinates with their signs, so mirror images cancel."),
           R"(I_{xy}=~\int x\,y\,\mathrm{d}A)"},
          {Tr::tr("Measure u and v from the centroid."),
           R"(I_{xy}=~\int \left(u+d_x\right)\left(v+d_y\right)\mathrm{d}A)"},
          {Tr::tr("Multiply out. The distances of the centroid are the same for every element."),
           R"(I_{xy}=\bar{I}_{xy}~d_y\int u\,\mathrm{d}A~d_x\int v\,\mathrm{d}A~A\,d_x\,d_y)"},
          {Tr::tr("Both first moments about the centroid are zero."), R"(I_{xy}=\bar{I}_{xy}~A\,d_x\,d_y)"}}},
        {words::turnedAxes,
         Tr::tr("Turned axes"),
         Sketch::TurnedAxes,
         {{Tr::tr("The distance of an element from the turned axis is"), R"(y'=y\cos \theta -x\sin \theta )"},
          {Tr::tr("Square it and integrate."),
           R"(I_{x'}=I_x\cos^2 \theta +I_y\sin^2 \theta !2\,I_{xy}\sin \theta \cos \theta )"},
          {Tr::tr("In the double angle, that is"),
           R"(I_{x'}=\frac{I_x+I_y}{2}+\frac{I_x-I_y}{2}\cos 2\theta !I_{xy}\sin 2\theta )"},
          {Tr::tr("The product follows in the same way."),
           R"(I_{x'y'}=~\frac{I_x-I_y}{2}\sin 2\theta +I_{xy}\cos 2\theta )"}}},
        {words::mohrCircle,
         Tr::tr("The Mohr circle"),
         Sketch::MohrCircle,
         {{Tr::tr("Take the formula for turned axes, and bring the mean of the two moments to the left."),
           R"(I_{x'}-I_m=\frac{I_x-I_y}{2}\cos 2\theta !I_{xy}\sin 2\theta )"},
          {Tr::tr("The product about the turned axes is"),
           R"(I_{x'y'}=~\frac{I_x-I_y}{2}\sin 2\theta +I_{xy}\cos 2\theta )"},
          {Tr::tr("Square both and add. The angle drops out, and a circle remains."),
           R"({\left(I_{x'}-I_m\right)}^2+{I_{x'y'}}^2={\left(\frac{I_x-I_y}{2}\right)}^2+{I_{xy}}^2=R^2)"},
          {Tr::tr("The moment is greatest and least where the product is zero."), R"(I_{1,2}=I_m\pm R)"}}}};
}

}  // namespace

std::vector<Derivation> derivations() {
    std::vector<Derivation> all = areaDerivations();
    for (const TopicUi* topic : topicUis()) topic->addDerivations(all);
    return all;
}

bool hasDerivation(TopicWord word) {
    static const std::vector<TopicWord> words = [] {
        std::vector<TopicWord> list;
        for (const Derivation& derivation : derivations()) list.push_back(derivation.word);
        return list;
    }();
    return std::ranges::count(words, word) > 0;
}

void addDerivation(Flow& flow, TopicWord word) {
    const Display display = flow.math().display;
    for (const Derivation& derivation : derivations()) {
        if (derivation.word != word) continue;
        flow.heading(derivation.title);
        flow.item(flow.items().size() - 1).startsStep = false;
        const QRectF room(0, 0, flow.width(), 12.5 * flow.em());
        flow.add({room.height(),
                  [room, display, sketch = derivation.sketch, theme = &flow.theme(),
                   em = 0.9 * flow.em()](QPainter& painter) {
                      Pen pen(painter, *theme, em, display);
                      paintSketch(pen, room, sketch);
                  },
                  true});
        for (auto [reason, equation] : derivation.lines) {
            flow.paragraph(reason, flow.theme().ink, true);
            flow.item(flow.items().size() - 1).startsStep = true;
            replaceAll(equation, "=~", display.productSign > 0 ? "=" : "=-");
            replaceAll(equation, "~", display.productSign > 0 ? "+" : "-");
            replaceAll(equation, "!", display.productSign > 0 ? "-" : "+");
            replaceAll(equation, "@", symbolOf("origin.j", notationOf(display)));
            flow.equations({equation}, flow.em());
        }
    }
}

}  // namespace gyradius
