#include "app/dialogs/course/practice_problems.h"

#include "core/files/section/section_file.h"

#include <QFile>

namespace gyradius {

Document Skill::problemAt(int level) const {
    QFile source(QString(":/practice/%1-%2.section").arg(stem).arg(level));
    return readSection(source.open(QIODevice::ReadOnly) ? source.readAll().toStdString() : "").document;
}

const std::array<Skill, 8>& skills() {
    static const std::array<Skill, 8> list{{{"centroid", QT_TRANSLATE_NOOP("Tr", "Centroids")},
                                            {"parallel-axis", QT_TRANSLATE_NOOP("Tr", "The parallel-axis theorem")},
                                            {"composite", QT_TRANSLATE_NOOP("Tr", "Composite moments")},
                                            {"principal", QT_TRANSLATE_NOOP("Tr", "Products and principal axes")},
                                            {"integration", QT_TRANSLATE_NOOP("Tr", "Integration")},
                                            {"bending", QT_TRANSLATE_NOOP("Tr", "Bending stress")},
                                            {"shear", QT_TRANSLATE_NOOP("Tr", "Shear stress and joints")},
                                            {"fluid", QT_TRANSLATE_NOOP("Tr", "Fluid pressure")}}};
    return list;
}

}  // namespace gyradius
