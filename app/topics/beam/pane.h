#pragma once

#include "app/editor/editor.h"

class QWidget;

namespace gyradius::beam {

/// The strip beneath the canvas: the beam with its diagrams, and a row of buttons.
QWidget* newPane(Editor& editor);
/// The drawing in it, on which supports, loads and the station are dragged.
QWidget* newBeamView(Editor& editor);

}  // namespace gyradius::beam
