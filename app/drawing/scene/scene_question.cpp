#include "app/drawing/scene/scene_question.h"

#include "core/results/question.h"

namespace gyradius {

bool asksFor(const Scene& scene, std::initializer_list<std::string_view> groups) {
    const auto* find = scene.document.questions.find<Find>();
    return find != nullptr && std::ranges::any_of(find->keys, [&](const std::string& key) {
               return std::ranges::any_of(groups, [&](std::string_view group) {
                   return key == group || key.starts_with(std::string(group) + ".");
               });
           });
}

bool isBesideQuestion(const Scene& scene, std::string_view group) {
    return scene.overlays.reached && scene.document.questions.has<Find>() && !asksFor(scene, {group});
}

}  // namespace gyradius
