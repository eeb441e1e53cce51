#pragma once

#include "app/drawing/scene/scene.h"
#include "app/panels/topic_form.h"

namespace gyradius::torsion {

/// Rings each hairline gap, which is too narrow to be seen.
void paintGaps(Pen& pen, const View& view, const Scene& scene);
/// A note and a button that closes the gaps. They show only while there is one.
void addGapOffer(TopicForm& form);

}  // namespace gyradius::torsion
