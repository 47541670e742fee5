global using AmbientVib.Acquisition.Sessions;
