#pragma once

// Everything needed to find out why a picture looks as it does.

#include "rastrum/debug/draws.hpp"
#include "rastrum/debug/history.hpp"
#include "rastrum/debug/inspect.hpp"
#include "rastrum/debug/stepping.hpp"
#include "rastrum/debug/views.hpp"
