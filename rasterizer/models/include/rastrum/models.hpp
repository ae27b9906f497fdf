#pragma once

/// All of rastrum::models: loading a model, posing it, framing it and drawing it.

#include "rastrum/models/load_model.hpp"
#include "rastrum/models/model.hpp"
#include "rastrum/models/model_painter.hpp"
#include "rastrum/models/model_pose.hpp"
#include "rastrum/models/model_stage.hpp"
