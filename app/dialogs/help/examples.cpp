#include "app/dialogs/help/examples.h"

#include "core/files/section/section_file.h"
#include "core/sketch/dimensions/auto_dimensions.h"

#include <QFile>

namespace gyradius {

State Example::open() const {
    QFile source(QString(":/examples/%1.section").arg(file));
    Document document = readSection(source.open(QIODevice::ReadOnly) ? source.readAll().toStdString() : "").document;
    document.title = title().toStdString();
    annotateAll(document, layOut(document));
    return State::of(std::move(document));
}

const std::vector<Example>& examples() {
    constexpr const char* centroids = QT_TRANSLATE_NOOP("Tr", "Centroids");
    constexpr const char* second = QT_TRANSLATE_NOOP("Tr", "Second moments");
    constexpr const char* principal = QT_TRANSLATE_NOOP("Tr", "Principal axes");
    constexpr const char* integration = QT_TRANSLATE_NOOP("Tr", "Integration");
    constexpr const char* letters = QT_TRANSLATE_NOOP("Tr", "In letters");
    constexpr const char* wires = QT_TRANSLATE_NOOP("Tr", "Wires and solids");
    constexpr const char* centre = QT_TRANSLATE_NOOP("Tr", "Centre of mass");
    constexpr const char* fluids = QT_TRANSLATE_NOOP("Tr", "Fluid pressure");
    constexpr const char* bending = QT_TRANSLATE_NOOP("Tr", "Bending and sizing");
    constexpr const char* shear = QT_TRANSLATE_NOOP("Tr", "Shear and torsion");
    static const std::vector<Example> list{
        {"bracket", centroids, QT_TRANSLATE_NOOP("Tr", "Bracket with a hole")},
        {"plate-with-two-cutouts", centroids, QT_TRANSLATE_NOOP("Tr", "Plate with two cut-outs")},
        {"dam", centroids, QT_TRANSLATE_NOOP("Tr", "Dam with a channel")},
        {"teardrop", centroids, QT_TRANSLATE_NOOP("Tr", "Teardrop")},
        {"arch", centroids, QT_TRANSLATE_NOOP("Tr", "Arch")},
        {"quadrant-less-square", centroids, QT_TRANSLATE_NOOP("Tr", "Quadrant less a square")},
        {"house", centroids, QT_TRANSLATE_NOOP("Tr", "Gable wall")},
        {"unequal-i", second, QT_TRANSLATE_NOOP("Tr", "I with unequal flanges")},
        {"three-plate-i", second, QT_TRANSLATE_NOOP("Tr", "I of three plates, with parameters")},
        {"tee", second, QT_TRANSLATE_NOOP("Tr", "T of two plates")},
        {"channel", second, QT_TRANSLATE_NOOP("Tr", "Channel of three plates")},
        {"cast-iron-beam", second, QT_TRANSLATE_NOOP("Tr", "Cast-iron beam")},
        {"bolted-flange", second, QT_TRANSLATE_NOOP("Tr", "Flange with bolt holes")},
        {"rolled-i", second, QT_TRANSLATE_NOOP("Tr", "Rolled I-section")},
        {"built-up-beam", second, QT_TRANSLATE_NOOP("Tr", "Two channels and a plate")},
        {"hollow-box", second, QT_TRANSLATE_NOOP("Tr", "Hollow section")},
        {"crossing-bars", second, QT_TRANSLATE_NOOP("Tr", "Crossing bars that overlap")},
        {"unequal-angle", principal, QT_TRANSLATE_NOOP("Tr", "Unequal angle")},
        {"stepped-zed", principal, QT_TRANSLATE_NOOP("Tr", "Stepped Z")},
        {"turned-axes", principal, QT_TRANSLATE_NOOP("Tr", "Z with turned axes")},
        {"rolled-angle", principal, QT_TRANSLATE_NOOP("Tr", "Rolled angle")},
        {"i-in-letters", letters, QT_TRANSLATE_NOOP("Tr", "I in terms of a"), true},
        {"notched-semicircle", letters, QT_TRANSLATE_NOOP("Tr", "Notched semicircle"), true},
        {"triangle-by-strips", integration, QT_TRANSLATE_NOOP("Tr", "Triangle by strips"), true},
        {"spandrel-by-strips", integration, QT_TRANSLATE_NOOP("Tr", "Spandrel by strips"), true},
        {"disc-by-rings", integration, QT_TRANSLATE_NOOP("Tr", "Disc by rings"), true},
        {"arc-by-integration", integration, QT_TRANSLATE_NOOP("Tr", "Circular arc"), true},
        {"between-parabolas", integration, QT_TRANSLATE_NOOP("Tr", "Between two parabolas")},
        {"parabola-and-line", integration, QT_TRANSLATE_NOOP("Tr", "Region of a parabola and a line"), true},
        {"four-strips", integration, QT_TRANSLATE_NOOP("Tr", "Spandrel in four strips")},
        {"ellipse-with-hole", integration, QT_TRANSLATE_NOOP("Tr", "Ellipse with a hole")},
        {"bent-rod", wires, QT_TRANSLATE_NOOP("Tr", "Bent rod")},
        {"wire-triangle", wires, QT_TRANSLATE_NOOP("Tr", "Wire triangle")},
        {"cone", wires, QT_TRANSLATE_NOOP("Tr", "Cone")},
        {"hemisphere", wires, QT_TRANSLATE_NOOP("Tr", "Hemisphere")},
        {"pulley", wires, QT_TRANSLATE_NOOP("Tr", "Pulley, cut open")},
        {"measured-slices", wires, QT_TRANSLATE_NOOP("Tr", "Volume from measured slice areas")},
        {"two-metals", centre, QT_TRANSLATE_NOOP("Tr", "Plate of two metals")},
        {"hanging-plate", centre, QT_TRANSLATE_NOOP("Tr", "Hanging plate")},
        {"plate-on-supports", centre, QT_TRANSLATE_NOOP("Tr", "Plate on a pin and a roller")},
        {"triangular-gate", fluids, QT_TRANSLATE_NOOP("Tr", "Triangular gate")},
        {"tee-in-bending", bending, QT_TRANSLATE_NOOP("Tr", "T in bending")},
        {"skew-bending", bending, QT_TRANSLATE_NOOP("Tr", "Z in skew bending")},
        {"flitched-beam", bending, QT_TRANSLATE_NOOP("Tr", "Timber beam with a steel plate")},
        {"eccentric-column", bending, QT_TRANSLATE_NOOP("Tr", "Column with an eccentric force")},
        {"hybrid-girder", bending, QT_TRANSLATE_NOOP("Tr", "Plastic moment of two steels")},
        {"size-a-rectangle", bending, QT_TRANSLATE_NOOP("Tr", "Rectangle to be sized")},
        {"overhanging-tee", bending, QT_TRANSLATE_NOOP("Tr", "Overhanging T")},
        {"timber-joist", bending, QT_TRANSLATE_NOOP("Tr", "Timber joist to be sized")},
        {"glued-tee", shear, QT_TRANSLATE_NOOP("Tr", "Glued T in shear")},
        {"nailed-box", shear, QT_TRANSLATE_NOOP("Tr", "Nailed box beam")},
        {"bolted-cover-plates", shear, QT_TRANSLATE_NOOP("Tr", "Bolted cover plates")},
        {"channel-in-torsion", shear, QT_TRANSLATE_NOOP("Tr", "Channel in torsion")},
        {"box-in-torsion", shear, QT_TRANSLATE_NOOP("Tr", "Hollow section in torsion")},
        {"core-and-sleeve", shear, QT_TRANSLATE_NOOP("Tr", "Twist of a core and sleeve")},
        {"thin-channel", shear, QT_TRANSLATE_NOOP("Tr", "Shear centre of a thin channel")},
        {"two-cell-box", shear, QT_TRANSLATE_NOOP("Tr", "Box with two cells in torsion")},
    };
    return list;
}

}  // namespace gyradius
