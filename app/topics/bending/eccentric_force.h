#pragma once

#include "app/drawing/scene/scene.h"
#include "app/topic_ui/topic_ui.h"

/// What the user sees of an axial force off the centroid, and of the kern.
namespace gyradius::bending {

std::vector<std::pair<TopicWord, QString>> eccentricWording();
TopicCommand eccentricCommand();
/// They stand beneath the field of the force.
void addEccentricFields(TopicForm& form);
void addEccentricGrip(std::vector<Grip>& grips, const Scene& scene, const View& view);
void paintKern(Pen& pen, const View& view, const Results& results);

}  // namespace gyradius::bending
