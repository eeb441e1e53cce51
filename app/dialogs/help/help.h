#pragma once

#include "app/editor/editor.h"

class QWidget;

namespace gyradius {

struct Example;

/// Null if the user cancels.
const Example* chooseExample(QWidget* parent);
/// It opens at `page`, which is a file's name, or else at the first.
void showManual(QWidget* parent, const QString& page = {});
void showReferenceSheet(QWidget* parent, const Display& display);
/// Of one theorem, or of all if the word is empty. In a lecture's large type, a clicker reveals it line by line.
void showDerivation(QWidget* parent, const Viewing& viewing, TopicWord theorem);
void showAbout(QWidget* parent);

}  // namespace gyradius
