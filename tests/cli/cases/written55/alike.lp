min: 2 potatoes_early + potatoes_late;
field: potatoes_early + potatoes_late >= 4;
